import type { ThemeError } from '../../core/errors.js';
import type { Themes } from '../../themes/catalog.js';
import type { ThemeInput } from '../../themes/choice.js';
import type { InheritedOptions } from '../../themes/look.js';

/** The element's properties, and three of the server's own. */
export interface RenderThemeOptions extends InheritedOptions {
  /** Themable CSS. With `src`, the text of that file. */
  css?: string | { cssText: string };
  src?: string;
  theme?: ThemeInput;
  /** Named themes. With `themesSrc`, the content of that file. */
  themes?: Themes | string;
  themesSrc?: string;
  defaultTheme?: string;
  global?: boolean;
  portals?: string;
  storageKey?: string;
  printTheme?: 'light' | 'current';
  transition?: 'none' | 'view';
  /** For a nested provider: what `renderTheme` gave for the provider around it. */
  outer?: RenderedTheme;
  /** For the `<style>` element, under a Content Security Policy. */
  nonce?: string;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

export interface RenderedTheme {
  /** For the `<theme-provider>` element. The values are text, to be escaped like any attribute's. */
  attributes: Record<string, string>;
  /** The scoped CSS. Nothing in it can close a `<style>` element. */
  css: string;
  /** That CSS in a `<style>` element. */
  html: string;
}

export const cssTextOf = ({ css }: RenderThemeOptions): string | undefined =>
  typeof css === 'string' ? css : css?.cssText;
