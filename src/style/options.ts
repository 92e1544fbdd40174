import type { AttributeOptions } from '../choice/attributes.js';
import type { AxesInput } from '../choice/axes.js';
import type { StorageOptions } from '../choice/storage.js';
import { quote } from '../core/syntax/characters.js';
import type { Plugin } from '../core/template/plugin.js';
import type { Keep } from '../core/tokens/keep.js';
import type { Themes } from '../themes/named-themes.js';
import type { ThemeInput } from '../themes/theme-input.js';
import type { CalculateVariants } from '../themes/variants.js';

/** The result of Lit's `css` tag. */
export interface CssResult {
  cssText: string;
}

/** The options that an inner provider takes from the outer one, unless it has its own. */
export interface InheritedOptions extends AttributeOptions {
  keep?: Keep;
  varPrefix?: string;
  plugins?: readonly Plugin[];
  namespace?: string;
  native?: boolean;
  isolate?: boolean;
  rootFontSize?: string | number;
  calculateVariants?: CalculateVariants;
  darkClass?: string;
  darkSelector?: string;
  printTheme?: 'light' | 'current';
}

/** The options of a provider, as properties of the element and as options of `renderTheme`. */
export interface ProviderOptions extends InheritedOptions, StorageOptions {
  /** Themable CSS. On a server with `src`, the text of that file. */
  css?: string | CssResult;
  src?: string;
  theme?: ThemeInput;
  /** Named themes. On a server with `themesSrc`, the content of that file. */
  themes?: Themes | string;
  themesSrc?: string;
  defaultTheme?: string;
  forcedTheme?: string;
  axes?: AxesInput;
  global?: boolean;
  contents?: boolean;
  cloak?: boolean;
  portals?: string;
  transition?: 'none' | 'view';
}

/** `darkClass` is short for a selector. An empty one cancels the outer provider's. */
function ownDarkSelector({ darkClass, darkSelector }: InheritedOptions): string | undefined {
  const forClass = darkClass && `[class~=${quote(darkClass)}]`;
  return [darkSelector, forClass].filter(Boolean).join() || (darkSelector ?? darkClass);
}

const REPLACED_BY_OWN = [
  'keep',
  'varPrefix',
  'plugins',
  'namespace',
  'calculateVariants',
  'schemeAttribute',
  'themeAttribute',
  'attributeValues',
  'printTheme',
  'rootFontSize',
] as const;

export const inheritOptions = (
  own: InheritedOptions,
  outer: InheritedOptions = {},
): InheritedOptions => ({
  ...Object.fromEntries(REPLACED_BY_OWN.map((name) => [name, own[name] ?? outer[name]])),
  darkSelector: ownDarkSelector(own) ?? outer.darkSelector,
  // An inner provider can turn these two on, but not off.
  native: own.native || outer.native,
  isolate: own.isolate || outer.isolate,
});
