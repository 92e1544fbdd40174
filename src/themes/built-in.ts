import { EMPTY_CATALOG, type Catalog } from './named-themes.js';
import { EMPTY_THEME, type Theme } from './theme.js';
import type { Choice } from './theme-input.js';

const plainTheme = (background: string, foreground: string): Theme => ({
  ...EMPTY_THEME,
  themeColor: background,
  defaults: new Map(Object.entries({ background, foreground, button_radius: '0.5em' })),
});

const LIGHT = plainTheme('#ffffff', '#1b1b1f');
const DARK = plainTheme('#1b1b1f', '#f2f2f5');

/** For a provider that has no themes, no tokens and no outer provider. */
export const BUILT_IN_CATALOG: Catalog = {
  themes: new Map([
    ['light', LIGHT],
    ['dark', DARK],
  ]),
  pair: {},
};

/** Whether it has the built-in themes alone, with or without axes. */
export const isBuiltIn = ({ themes, axes }: Catalog): boolean =>
  themes === BUILT_IN_CATALOG.themes ||
  (!!axes && themes.size === 2 && [...themes.values()].every((theme) => theme.defaults));

export const mayBeBuiltIn = (property: string): boolean =>
  property.startsWith('--') && [...LIGHT.defaults!.keys()].some((name) => property.endsWith(name));

/** For a server, since no selector for the visitor's choice can hold back an `@property`. */
export function inEitherScheme(name: string): string {
  const [light, dark] = [LIGHT, DARK].map(({ defaults }) => defaults!.get(name)!);
  return light === dark ? light! : `light-dark(${light},${dark})`;
}

/** The named themes that a provider's own are laid over. */
export function baseCatalog(
  outer: Catalog | undefined,
  hasThemes: boolean,
  choice?: Choice,
): Catalog {
  return outer ?? (hasThemes || typeof choice === 'object' ? EMPTY_CATALOG : BUILT_IN_CATALOG);
}
