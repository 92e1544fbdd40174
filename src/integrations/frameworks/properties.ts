import { ThemeProviderElement } from '../../provider/theme-provider-element.js';
import { ThemeSwitcherElement } from '../../switcher/theme-switcher-element.js';

/** The properties of `<theme-provider>` that a template can set. */
export type ProviderProperties = Pick<
  ThemeProviderElement,
  | 'css'
  | 'src'
  | 'theme'
  | 'themes'
  | 'themesSrc'
  | 'defaultTheme'
  | 'forcedTheme'
  | 'axes'
  | 'keep'
  | 'varPrefix'
  | 'global'
  | 'contents'
  | 'cloak'
  | 'native'
  | 'schemeAttribute'
  | 'themeAttribute'
  | 'isolate'
  | 'rootFontSize'
  | 'portals'
  | 'darkClass'
  | 'darkSelector'
  | 'storageKey'
  | 'storage'
  | 'cookieDomain'
  | 'printTheme'
  | 'transition'
  | 'namespace'
  | 'calculateVariants'
  | 'plugins'
>;

/** The props that a provider component has beside the element's properties. Both are read once. */
export interface ComponentOptions {
  /** A widget's own tag, which keeps it apart from a host page that also uses this package. */
  as?: string;
  /** The nonce of the style and the script that a server writes, here and in inner providers. */
  nonce?: string;
}

/** The properties of `<theme-switcher>` that a template can set. */
export type SwitcherProperties = Pick<
  ThemeSwitcherElement,
  'for' | 'axis' | 'mode' | 'label' | 'menuPlacement' | 'menuLabel' | 'systemLabel' | 'toggleLabel'
>;

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** The properties, and the attributes for them. A function has no attribute. */
export type WithAttributes<Properties> = Properties & {
  [Name in keyof Properties as KebabCase<Exclude<Name, 'calculateVariants'>>]: Properties[Name];
};

/** Splits a provider component's props into the element's properties and all the others. */
export function splitProps<Props extends ProviderProperties>(
  props: Props,
): [ProviderProperties, Omit<Props, keyof ProviderProperties>] {
  const [properties, others]: Record<string, unknown>[] = [{}, {}];
  for (const [name, value] of Object.entries(props))
    (name in ThemeProviderElement.properties ? properties : others)![name] = value;
  return [properties!, others as Props];
}

/** Spells a switcher's properties as attributes, so that a server can write them. */
export function switcherAttributes(props: SwitcherProperties): Record<string, unknown> {
  const attributeOf = (name: string): string =>
    (ThemeSwitcherElement.properties[name]?.attribute as string | undefined) ?? name;
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => [attributeOf(name), value]),
  );
}
