import type { ScriptProps } from '../../choice/first-paint/source.js';
import { nearMisses } from '../../core/nearest-name.js';
import { reportUnknownOptions } from '../../core/unknown-options.js';
import type { Messages } from '../../editor/messages.js';
import type { ThemeEditorElement } from '../../editor/theme-editor-element.js';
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
  | 'attributeValues'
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

/** The props that a provider component has beside the element's properties. They are read once. */
export interface ComponentOptions {
  /** A widget's own tag, which keeps it apart from a host page that also uses this package. */
  as?: string;
  /** The nonce of the style and the script that a server writes, here and in inner providers. */
  nonce?: string;
  /** Further attributes of that script, such as `data-cfasync`. Inner providers inherit them. */
  scriptProps?: ScriptProps;
}

/** The properties of `<theme-switcher>` that a template can set. */
export type SwitcherProperties = Pick<
  ThemeSwitcherElement,
  'for' | 'axis' | 'mode' | 'label' | 'menuPlacement' | 'menuLabel' | 'systemLabel' | 'toggleLabel'
>;

/** The properties of `<theme-editor>` that a template can set. Some take more than they give. */
export interface EditorProperties extends Partial<
  Pick<ThemeEditorElement, 'name' | 'disabled' | 'preset'>
> {
  value?: object | string;
  schema?: ThemeEditorElement['schema'] | string;
  messages?: Partial<Messages> | string;
  for?: string | Element | null;
  form?: string;
}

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

/** The props that have been checked. Each gets one warning at most, however often it is rendered. */
const checked = new Set<string>();

/**
 * Warns of each prop that is a slip away from an option. A component passes the props that it does
 * not know to its element as attributes, so the others may well be meant.
 */
export function warnOfMisspeltProps(
  component: 'ThemeProvider' | 'ThemeSwitcher',
  props: object,
): void {
  const isProvider = component === 'ThemeProvider';
  const { properties } = isProvider ? ThemeProviderElement : ThemeSwitcherElement;
  const options = [...Object.keys(properties), ...(isProvider ? ['nonce', 'scriptProps'] : [])];
  for (const name in props) {
    // An option's attribute, such as `storage-key`, works too.
    const inCamelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    if (
      options.includes(inCamelCase) ||
      /^(?:data-|class$)/.test(name) ||
      checked.has(component + name)
    )
      continue;
    checked.add(component + name);
    const [meant] = nearMisses(inCamelCase, options);
    if (meant) reportUnknownOptions(component, { [name]: true }, { [meant]: true });
  }
}
