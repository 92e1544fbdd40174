import type { ThemeChoiceOptions } from '../../choice/options.js';
import type { ThemeError } from '../../core/errors.js';
import type { OptionNames } from '../../core/unknown-options.js';
import type { ProviderOptions } from '../../style/options.js';

/** The element's properties, and five of the server's own. */
export interface RenderThemeOptions extends ProviderOptions {
  /** Makes final CSS for a page on which no element will load. The result then has a `choice`. */
  standalone?: boolean;
  /**
   * With `standalone`: confines the CSS to this selector, or with `:root` gives it the whole page.
   * The CSS then holds only what the input uses, and needs no attributes.
   */
  selector?: string;
  /** What `renderTheme` returned for the provider around this one. */
  outer?: RenderedTheme;
  /** The nonce of the `<style>` element, for a Content Security Policy. */
  nonce?: string;
  /** Gets each problem that was worked around. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

export const OPTION_NAMES: OptionNames<RenderThemeOptions> = {
  css: true,
  src: true,
  theme: true,
  themes: true,
  themesSrc: true,
  defaultTheme: true,
  forcedTheme: true,
  axes: true,
  global: true,
  contents: true,
  cloak: true,
  portals: true,
  transition: true,
  keep: true,
  varPrefix: true,
  plugins: true,
  namespace: true,
  native: true,
  isolate: true,
  rootFontSize: true,
  calculateVariants: true,
  darkClass: true,
  darkSelector: true,
  printTheme: true,
  schemeAttribute: true,
  themeAttribute: true,
  attributeValues: true,
  storageKey: true,
  storage: true,
  cookieDomain: true,
  standalone: true,
  selector: true,
  outer: true,
  nonce: true,
  onError: true,
};

export interface RenderedTheme {
  /** The attributes of the `<theme-provider>`. Their values are text, and need the usual escaping. */
  attributes: Record<string, string>;
  /** The scoped CSS. Nothing in it can close a `<style>` element. */
  css: string;
  /** That CSS in a `<style>` element. */
  html: string;
  /** The tokens whose absence prunes something, under any theme or value of an axis that was written. */
  missing: string[];
  /** With `standalone`: the options for the `ThemeChoice` that switches this CSS. They are JSON. */
  choice?: ThemeChoiceOptions;
}

export const cssTextOf = ({ css }: RenderThemeOptions): string | undefined =>
  typeof css === 'string' ? css : css?.cssText;
