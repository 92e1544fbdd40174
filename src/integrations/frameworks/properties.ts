import type { ThemeProviderElement } from '../../elements/provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../../elements/switcher/theme-switcher-element.js';

/** The properties of `<theme-provider>` that a template can set. */
export type ProviderProperties = Pick<
  ThemeProviderElement,
  | 'css'
  | 'src'
  | 'theme'
  | 'themes'
  | 'themesSrc'
  | 'defaultTheme'
  | 'keep'
  | 'varPrefix'
  | 'global'
  | 'native'
  | 'schemeAttribute'
  | 'isolate'
  | 'rootFontSize'
  | 'portals'
  | 'darkClass'
  | 'storageKey'
  | 'printTheme'
  | 'transition'
  | 'namespace'
  | 'calculateVariants'
  | 'plugins'
>;

/** The properties of `<theme-switcher>` that a template can set. */
export type SwitcherProperties = Pick<
  ThemeSwitcherElement,
  'for' | 'mode' | 'label' | 'menuPlacement' | 'menuLabel' | 'systemLabel' | 'toggleLabel'
>;

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** The properties, and the attributes for them. A function has no attribute. */
export type WithAttributes<Properties> = Properties & {
  [Name in keyof Properties as KebabCase<Exclude<Name, 'calculateVariants'>>]: Properties[Name];
};
