import type { ThemeError } from '../../core/errors.js';
import type { Plugin } from '../../core/template/plugin.js';
import type { ThemeTokens } from '../../core/tokens/flatten.js';
import type { Keep } from '../../core/tokens/keep.js';
import { NativeStyler } from '../../features/native/theme-styler.js';
import type { RenderOptions } from '../../styler/theme-styler.js';

export interface ThemeStylerOptions {
  /** Themable CSS, or with `native` any CSS. */
  css?: string;
  /** The selector that the rules are confined to. Without one, nothing is scoped. */
  prefix?: string;
  /** Treats the CSS as written for a whole page: tokens are published, not substituted. */
  native?: boolean;
  /** Where `applyTheme` adopts its sheet. Default: the document. */
  root?: Document | ShadowRoot;
  /** Custom properties to leave to the browser. */
  keep?: Keep;
  plugins?: readonly Plugin[];
  /** What relative `url()`s are resolved against. */
  baseUrl?: string | URL;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

/** Parses and scopes a stylesheet once, then renders it with any number of themes. */
export interface ThemeStyler {
  /** The stylesheet for a theme. Touches no DOM. */
  render(theme?: ThemeTokens, options?: RenderOptions | null): string;
  /** The tokens whose absence from `theme` prunes something, in order of first use. */
  missing(theme?: ThemeTokens): string[];
  /** Adopts the stylesheet for a theme, in place of this styler's last one. */
  applyTheme(theme?: ThemeTokens, options?: RenderOptions | null): void;
  /** Removes this styler's rules from the page. */
  destroy(): void;
}

/** What is promised of the class. */
interface ThemeStylerClass {
  new (options?: ThemeStylerOptions): ThemeStyler;
  readonly prototype: ThemeStyler;
  /** Fills and prunes, without scoping. */
  getThemedCss(css: string, theme?: ThemeTokens): string;
  /** Scopes, without filling or pruning. */
  prefixCss(prefix: string, css: string): string;
}

export const ThemeStyler: ThemeStylerClass = NativeStyler;
