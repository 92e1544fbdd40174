import {
  lineage,
  readOffer,
  schemeOf,
  type Offer,
  type SystemThemes,
} from '../choice/theme-set.js';
import { isObject } from '../core/entries.js';
import { ThemeError, type Report } from '../core/errors.js';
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
export const offersThemes = ({ themes, axes }: Catalog): boolean => themes.size > 0 || !axes;

/** Named themes in the one shape that the rest of the code reads. */
export type Catalog = Offer<Theme>;

export const EMPTY_CATALOG: Catalog = { themes: new Map(), pair: {} };

/** Reads named themes in any accepted shape, as an object or as JSON text. */
export function readCatalog(input: unknown, report: Report, url?: string): Catalog {
  const given = typeof input === 'string' ? parseJson(input, url) : input;
  refuseTokenFile(given, url);
  return readOffer(given, (theme, name) => readTheme(theme, name, report, url));
}

/** Lays each catalog over the one before it; themes of the same name merge. */
export function mergeCatalogs(catalogs: Catalog[]): Catalog {
  const themes = new Map<string, Theme>();
  const pair: SystemThemes = {};
  for (const catalog of catalogs) {
    Object.assign(pair, catalog.pair);
    for (const [name, theme] of catalog.themes) {
      themes.set(name, mergeTheme(themes.get(name) ?? EMPTY_THEME, theme));
    }
  }
  const axes = catalogs.flatMap((catalog) => catalog.axes ?? []);
  return { themes, pair, axes: axes.length ? axes : undefined };
}

/** Throws unless every name that the themes mention leads somewhere, in use or not. */
export function checkCatalog(catalog: Catalog): Catalog {
  const { themes, pair } = catalog;
  for (const name of [...themes.keys(), pair.light, pair.dark]) if (name) lineage(catalog, name);
  return catalog;
}

/** A named theme with all that it extends. */
export const namedTheme = (catalog: Catalog, name: string): Theme => ({
  ...mergeTheme(
    ...lineage(catalog, name)
      .map((each) => catalog.themes.get(each)!)
      .reverse(),
  ),
  name,
  scheme: schemeOf(catalog, name),
});

const MAX_SEARCH_DEPTH = 8;
const TOOL_KEYS = ['$themes', 'resolutionOrder', 'cssVars', 'coreColors'];

function holdsDesignToken(group: unknown, depth = 0): boolean {
  if (!isObject(group) || depth > MAX_SEARCH_DEPTH) return false;
  if ('$value' in group || ('value' in group && group.type === 'color')) return true;
  return Object.values(group).some((each) => holdsDesignToken(each, depth + 1));
}

/** A design tool's export would read as themes, but make no sense as them. */
export function refuseTokenFile(json: unknown, url?: string): void {
  if (!isObject(json) || !(TOOL_KEYS.some((key) => key in json) || holdsDesignToken(json))) return;
  const message = 'These are design tokens, not themes: convert them with themesFromTokens()';
  throw new ThemeError('invalid-theme', message, { url });
}
