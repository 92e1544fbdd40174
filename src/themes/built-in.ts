import type { ThemeSet } from '../choice/theme-set.js';
import { NO_THEMES } from './named-themes.js';
import type { RequestedTheme } from './theme-input.js';
import { EMPTY_THEME, type Theme } from './theme.js';

const plainTheme = (background: string, foreground: string): Theme => ({
  ...EMPTY_THEME,
  themeColor: background,
  builtInValues: new Map(Object.entries({ background, foreground, button_radius: '0.5em' })),
});

const LIGHT = plainTheme('#ffffff', '#1b1b1f');
const DARK = plainTheme('#1b1b1f', '#f2f2f5');

/** A provider gets these themes if it has no themes, no tokens and no outer provider. */
const BUILT_IN_THEMES: ThemeSet<Theme> = {
  themes: new Map([
    ['light', LIGHT],
    ['dark', DARK],
  ]),
  systemThemes: {},
};

/** Whether a set has only the built-in themes, with or without axes. */
export const isBuiltIn = ({ themes, axes }: ThemeSet<Theme>): boolean =>
  themes === BUILT_IN_THEMES.themes ||
  (!!axes && themes.size === 2 && [...themes.values()].every((theme) => theme.builtInValues));

export const mayBeBuiltIn = (property: string): boolean =>
  property.startsWith('--') &&
  [...LIGHT.builtInValues!.keys()].some((name) => property.endsWith(name));

/** A server needs both values in one, because no selector for the choice can hold back `@property`. */
export function inEitherScheme(name: string): string {
  const [light, dark] = [LIGHT, DARK].map(({ builtInValues }) => builtInValues!.get(name)!);
  return light === dark ? light! : `light-dark(${light},${dark})`;
}

/** Returns the named themes that a provider's own are laid over. */
export function inheritedThemes(
  outer: ThemeSet<Theme> | undefined,
  wasGivenThemes: boolean,
  choice?: RequestedTheme,
): ThemeSet<Theme> {
  return outer ?? (wasGivenThemes || typeof choice === 'object' ? NO_THEMES : BUILT_IN_THEMES);
}
