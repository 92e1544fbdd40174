import type { Themes } from './catalog.js';
import type { ThemeInput } from './choice.js';
import type { TemplateOptions } from './styler-for.js';
import type { CalculateVariants } from './variants.js';

/** The result of Lit's `css` tag. */
export interface CssResult {
  cssText: string;
}

/** What an inner provider takes from the outer one, unless it has its own. */
export interface InheritedOptions extends TemplateOptions {
  calculateVariants?: CalculateVariants;
  darkClass?: string;
  schemeAttribute?: string;
  printTheme?: string;
}

/** What a provider can be given, as an element and on a server. */
export interface ProviderOptions extends InheritedOptions {
  /** Themable CSS. On a server with `src`, the text of that file. */
  css?: string | CssResult;
  src?: string;
  theme?: ThemeInput;
  /** Named themes. On a server with `themesSrc`, the content of that file. */
  themes?: Themes | string;
  themesSrc?: string;
  defaultTheme?: string;
  global?: boolean;
  portals?: string;
  storageKey?: string;
  printTheme?: 'light' | 'current';
  transition?: 'none' | 'view';
}

export const inheritOptions = (
  own: InheritedOptions,
  outer: InheritedOptions = {},
): InheritedOptions => ({
  keep: own.keep ?? outer.keep,
  varPrefix: own.varPrefix ?? outer.varPrefix,
  plugins: own.plugins ?? outer.plugins,
  namespace: own.namespace ?? outer.namespace,
  calculateVariants: own.calculateVariants ?? outer.calculateVariants,
  darkClass: own.darkClass ?? outer.darkClass,
  schemeAttribute: own.schemeAttribute ?? outer.schemeAttribute,
  printTheme: own.printTheme ?? outer.printTheme,
  rootFontSize: own.rootFontSize ?? outer.rootFontSize,
  native: own.native || outer.native,
  isolate: own.isolate || outer.isolate,
});
