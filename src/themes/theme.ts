import { readThemeInfo, type ThemeInfo } from '../choice/theme-set.js';
import { mergeAssets, type Asset } from '../core/asset.js';
import { entriesOf, isObject, onlyTexts } from '../core/entries.js';
import type { Report } from '../core/errors.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';
import { readAssets, type Fonts } from './assets.js';

export interface ThemeConfig {
  /** The name that people see. */
  label?: string;
  /** `"light"` or `"dark"`. */
  colorScheme?: string;
  /** Puts the theme first. */
  default?: boolean;
  /** SVG or HTML, plain or in base64. */
  icon?: string;
  browserThemeColor?: string;
  browser_theme_color?: string;
}

/** The long form of a named theme. */
export interface ThemeDefinition {
  vars?: ThemeTokens;
  config?: ThemeConfig;
  extends?: string;
  fonts?: Fonts;
  preloadImages?: readonly string[];
}

/** The long form of an axis's value. */
export interface AxisValueDefinition {
  vars?: ThemeTokens;
  /** Further tokens, by a theme's name or else its scheme. */
  themes?: Readonly<Record<string, ThemeTokens>>;
  /** While this media query matches, the value is the system's choice. */
  media?: string;
  config?: Pick<ThemeConfig, 'label' | 'icon'>;
}

/** Something that varies independently of the theme, such as brand or density. */
export interface AxisDefinition {
  values: Readonly<Record<string, ThemeTokens | AxisValueDefinition>>;
  /** The value while nobody has chosen one. Default: the first. */
  default?: string;
  /** Gets the value's name: `class`, or a `data-*` attribute. */
  attribute?: string;
}

/** An object that can describe itself as a theme, as `Theme` from /expressions does. */
export interface ThemeObject {
  toThemeDefinition(): ThemeDefinition & { name?: string; namespace?: string };
}

/**
 * A theme that has been read. A field that it lacks is absent, so that merging keeps the earlier
 * one.
 */
export interface Theme extends ThemeInfo {
  values: TokenMap;
  /** Values that the stylesheet and the page may override. Only the built-in themes have them. */
  builtInValues?: TokenMap;
  assets: Asset[];
  name?: string;
  namespace?: string;
  label?: string;
  icon?: string;
}

export const EMPTY_THEME: Theme = { values: new Map(), assets: [] };

export const isThemeObject = (value: unknown): value is ThemeObject =>
  isObject(value) && typeof value.toThemeDefinition === 'function';

/** Reads a named theme in its long or short form. Its URLs are relative to `baseUrl`. */
export function readTheme(input: unknown, name: string, report: Report, baseUrl?: string): Theme {
  const subject = `Theme "${name}"`;
  const fields = Object.fromEntries(
    entriesOf(isThemeObject(input) ? input.toThemeDefinition() : input, subject),
  );
  const { vars, config, extends: parent, fonts, preloadImages, ...tokens } = fields;
  const { label, icon } = Object(config) as ThemeConfig;
  return {
    ...readThemeInfo({ config, extends: parent }, name),
    ...onlyTexts({ label, icon }),
    values: flattenTokens(vars ?? tokens, report),
    assets: readAssets({ fonts, preloadImages }, name, report, baseUrl),
  };
}

/** Lays each theme over those before it. */
export function mergeTheme(...themes: Theme[]): Theme {
  if (themes.length === 1) return themes[0]!;
  const values = new Map<string, string>();
  for (const theme of themes) theme.values.forEach((value, name) => values.set(name, value));
  const assets = mergeAssets(themes.map((theme) => theme.assets));
  return Object.assign({}, ...themes, { values, assets }) as Theme;
}
