import { ThemeProviderElement } from '../../elements/provider/theme-provider-element.js';
import { ThemeSwitcherElement } from '../../elements/switcher/theme-switcher-element.js';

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

/** Parts a provider component's props into the element's properties and all the others. */
export function splitProps<Props extends ProviderProperties>(
  props: Props,
): [ProviderProperties, Omit<Props, keyof ProviderProperties>] {
  const [properties, others]: Record<string, unknown>[] = [{}, {}];
  for (const [name, value] of Object.entries(props))
    (name in ThemeProviderElement.properties ? properties : others)![name] = value;
  return [properties!, others as Props];
}

/** A switcher's props, with its properties spelled as attributes, which a server can write. */
export function switcherAttributes(props: SwitcherProperties): Record<string, unknown> {
  const attributeOf = (name: string): string =>
    (ThemeSwitcherElement.properties[name]?.attribute as string | undefined) ?? name;
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => [attributeOf(name), value]),
  );
}
