import { ThemeError, type Report } from '../core/errors.js';
import { checkLimit, MAX_DEPTH } from '../core/limits.js';
import type { Scheme } from '../core/template/slots.js';
import { entriesOf, type ThemeTokens } from '../core/tokens/flatten.js';
import {
  asScheme,
  EMPTY_THEME,
  mergeTheme,
  readTheme,
  type Theme,
  type ThemeDefinition,
  type ThemeObject,
} from './definition.js';
import { parseJson } from './json.js';
import { refuseTokenFile } from './token-file.js';

export type NamedThemes = Readonly<Record<string, ThemeTokens | ThemeDefinition | ThemeObject>>;

/** The themes that the system's light and dark modes stand for. */
export interface SystemThemes {
  light?: string;
  dark?: string;
}

/** Named themes, alone or with the pair for the system's modes. */
export type Themes =
  | NamedThemes
  | { themes: NamedThemes; systemThemes?: SystemThemes; system_theme_config?: SystemThemes };

/** Named themes in the one shape that the rest of the code reads. */
export interface Catalog {
  themes: ReadonlyMap<string, Theme>;
  pair: SystemThemes;
}

export const EMPTY_CATALOG: Catalog = { themes: new Map(), pair: {} };

const PAIR_KEY = /^system(Themes|_themes|_theme_config)$/;

/** Reads named themes in any accepted shape, as an object or as JSON text. */
export function readCatalog(input: unknown, report: Report, url?: string): Catalog {
  const given = typeof input === 'string' ? parseJson(input, url) : input;
  refuseTokenFile(given, url);
  const entries = entriesOf(given, 'The themes');
  const named =
    entries.find(([key]) => key === 'themes')?.[1] ??
    entries.filter(([key]) => key !== '$schema' && !PAIR_KEY.test(key));
  return {
    themes: new Map(
      entriesOf(named, 'The themes').map(([name, theme]) => [
        name,
        readTheme(theme, name, report, url),
      ]),
    ),
    pair: entries.find(([key]) => PAIR_KEY.test(key))?.[1] ?? {},
  };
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
  return { themes, pair };
}

/** Throws unless every name that the themes mention leads somewhere, in use or not. */
export function checkCatalog(catalog: Catalog): Catalog {
  const { themes, pair } = catalog;
  for (const name of [...themes.keys(), pair.light, pair.dark]) if (name) lineage(catalog, name);
  return catalog;
}

/** The theme's name, then those that it extends, nearest first. */
function lineage({ themes }: Catalog, name: string): string[] {
  const names: string[] = [];
  for (let next: string | undefined = name; next !== undefined; next = themes.get(next)?.extends) {
    if (names.includes(next)) {
      throw new ThemeError(
        'extends-cycle',
        `Themes extend each other: ${names.join(' → ')} → ${next}`,
      );
    }
    if (!themes.has(next)) {
      const user = names.length ? ` that "${names.at(-1)}" extends` : '';
      throw new ThemeError(
        'unknown-theme',
        `No theme "${next}"${user}; there are: ${[...themes.keys()].join(', ') || 'none'}`,
      );
    }
    checkLimit('A chain of themes', names.push(next), MAX_DEPTH);
  }
  return names;
}

/** A theme's own `colorScheme`, its place in the system pair or its name; else its ancestors'. */
export function schemeOf(catalog: Catalog, name: string): Scheme | undefined {
  const { themes, pair } = catalog;
  return lineage(catalog, name)
    .map(
      (each) =>
        themes.get(each)!.scheme ??
        asScheme(each === pair.light ? 'light' : each === pair.dark ? 'dark' : each),
    )
    .find(Boolean);
}

/** The name of the theme for one of the system's modes. */
export const themeFor = (catalog: Catalog, scheme: Scheme): string | undefined =>
  catalog.pair[scheme] ??
  (catalog.themes.has(scheme)
    ? scheme
    : [...catalog.themes.keys()].find((name) => schemeOf(catalog, name) === scheme));

/** A named theme with all that it extends. */
export const namedTheme = (catalog: Catalog, name: string): Theme => ({
  ...lineage(catalog, name)
    .map((each) => catalog.themes.get(each)!)
    .reverse()
    .reduce(mergeTheme),
  name,
  scheme: schemeOf(catalog, name),
});
