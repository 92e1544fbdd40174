import {
  extendsChain,
  readThemeSet,
  schemeOf,
  type ThemeSet,
  type SystemThemes,
} from '../choice/theme-set.js';
import { isObject } from '../core/entries.js';
import { ThemeError, type Report } from '../core/errors.js';
import { checkLimit, MAX_NAME_LENGTH } from '../core/limits.js';
import type { ThemeTokens } from '../core/tokens/flatten.js';
import { parseJson } from './json.js';
import {
  EMPTY_THEME,
  mergeTheme,
  readTheme,
  type AxisDefinition,
  type Theme,
  type ThemeDefinition,
  type ThemeObject,
} from './theme.js';

export type NamedThemes = Readonly<Record<string, ThemeTokens | ThemeDefinition | ThemeObject>>;

/** Named themes, alone or with the pair for the system's modes and the axes. */
export type Themes =
  | NamedThemes
  | {
      themes?: NamedThemes;
      axes?: Readonly<Record<string, AxisDefinition>>;
      systemThemes?: SystemThemes;
      system_theme_config?: SystemThemes;
    };

/** A source of axes alone leaves the built-in themes in place. */
export const replacesBuiltIn = ({ themes, axes }: ThemeSet<Theme>): boolean =>
  themes.size > 0 || !axes;

export const NO_THEMES: ThemeSet<Theme> = { themes: new Map(), systemThemes: {} };

/** Reads named themes in any accepted shape, as an object or as JSON text. */
export function readThemes(input: unknown, report: Report, url?: string): ThemeSet<Theme> {
  const given = typeof input === 'string' ? parseJson(input, url) : input;
  refuseTokenFile(given, url);
  return readThemeSet(given, (theme, name) => {
    checkLimit("The length of a theme's name", name.length, MAX_NAME_LENGTH, { url });
    return readTheme(theme, name, report, url);
  });
}

/** Lays each set over the one before it. Themes of the same name are merged. */
export function mergeThemeSets(themeSets: ThemeSet<Theme>[]): ThemeSet<Theme> {
  const themes = new Map<string, Theme>();
  const systemThemes: SystemThemes = {};
  for (const themeSet of themeSets) {
    Object.assign(systemThemes, themeSet.systemThemes);
    for (const [name, theme] of themeSet.themes) {
      themes.set(name, mergeTheme(themes.get(name) ?? EMPTY_THEME, theme));
    }
  }
  const axes = themeSets.flatMap((themeSet) => themeSet.axes ?? []);
  return { themes, systemThemes, axes: axes.length ? axes : undefined };
}

/** Throws if any theme, in use or not, extends or names one that does not exist. */
export function checkThemeSet(themeSet: ThemeSet<Theme>): ThemeSet<Theme> {
  const { themes, systemThemes } = themeSet;
  for (const name of [...themes.keys(), systemThemes.light, systemThemes.dark])
    if (name) extendsChain(themeSet, name);
  return themeSet;
}

/** Returns a named theme, merged with all that it extends. */
export const namedTheme = (themeSet: ThemeSet<Theme>, name: string): Theme => ({
  ...mergeTheme(
    ...extendsChain(themeSet, name)
      .map((each) => themeSet.themes.get(each)!)
      .reverse(),
  ),
  name,
  scheme: schemeOf(themeSet, name),
});

const MAX_SEARCH_DEPTH = 8;
const TOOL_KEYS = ['$themes', 'resolutionOrder', 'cssVars', 'coreColors'];

function holdsDesignToken(group: unknown, depth = 0): boolean {
  if (!isObject(group) || depth > MAX_SEARCH_DEPTH) return false;
  if ('$value' in group || ('value' in group && group.type === 'color')) return true;
  return Object.values(group).some((each) => holdsDesignToken(each, depth + 1));
}

/** A design tool's export would read as themes, but make no sense as them. */
function refuseTokenFile(json: unknown, url?: string): void {
  if (!isObject(json) || !(TOOL_KEYS.some((key) => key in json) || holdsDesignToken(json))) return;
  const message = 'These are design tokens, not themes: convert them with themesFromTokens()';
  throw new ThemeError('invalid-theme', message, { url });
}
