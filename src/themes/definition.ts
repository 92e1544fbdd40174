import type { Asset } from '../core/asset.js';
import { ThemeError, type Report } from '../core/errors.js';
import type { Scheme } from '../core/template/slots.js';
import {
  entriesOf,
  flattenTokens,
  isObject,
  type ThemeTokens,
  type TokenMap,
} from '../core/tokens/flatten.js';

export interface ThemeConfig {
  /** The name that people see. */
  label?: string;
  /** `"light"` or `"dark"`. */
  colorScheme?: string;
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
  /** Font files by family. */
  fonts?: Readonly<Record<string, string>> | ReadonlyMap<string, string>;
  preloadImages?: readonly string[];
}

/** An object that can describe itself as a theme, as `Theme` from /expressions does. */
export interface ThemeObject {
  toThemeDefinition(): ThemeDefinition & { name?: string; namespace?: string };
}

/** A theme in the one shape that the rest of the code reads. What it lacks is absent. */
export interface Theme {
  values: TokenMap;
  /** Values that a stylesheet's own override. Only the built-in themes have them. */
  defaults?: TokenMap;
  assets: Asset[];
  name?: string;
  namespace?: string;
  extends?: string;
  label?: string;
  icon?: string;
  scheme?: Scheme;
  themeColor?: string;
}

export const EMPTY_THEME: Theme = { values: new Map(), assets: [] };

export const isThemeObject = (value: unknown): value is ThemeObject =>
  isObject(value) && typeof value.toThemeDefinition === 'function';

export const asScheme = (value: unknown): Scheme | undefined =>
  value === 'light' || value === 'dark' ? value : undefined;

/** Reads a named theme in its long or short form. Its URLs are relative to `baseUrl`. */
export function readTheme(input: unknown, name: string, report: Report, baseUrl?: string): Theme {
  const subject = `Theme "${name}"`;
  const fields = Object.fromEntries(
    entriesOf(isThemeObject(input) ? input.toThemeDefinition() : input, subject),
  );
  const { vars, config, extends: parent, fonts, preloadImages, ...tokens } = fields;
  const settings = isObject(config) ? config : {};
  const scheme = settings.colorScheme;
  if (scheme && !asScheme(scheme)) {
    throw new ThemeError('invalid-theme', `${subject} has a colorScheme other than light or dark`);
  }
  const resolve = (url: unknown): string =>
    URL.canParse(`${url}`, baseUrl) ? new URL(`${url}`, baseUrl).href : `${url}`;
  const texts = {
    extends: parent,
    label: settings.label,
    icon: settings.icon,
    scheme,
    themeColor: settings.browserThemeColor ?? settings.browser_theme_color,
  };
  return {
    ...Object.fromEntries(
      Object.entries(texts).filter(([, text]) => text && typeof text === 'string'),
    ),
    values: flattenTokens(vars ?? tokens, report),
    assets: [
      ...entriesOf(fonts ?? {}, `The fonts of "${name}"`).map(([family, url]): Asset => [
        resolve(url),
        family,
      ]),
      ...[preloadImages ?? []].flat().map((url): Asset => [resolve(url)]),
    ],
  };
}

/** `top` laid over `base`. */
export const mergeTheme = (base: Theme, top: Theme): Theme => ({
  ...base,
  ...top,
  values: new Map([...base.values, ...top.values]),
  // One font for each family, and each image once.
  assets: [
    ...new Map(
      [...base.assets, ...top.assets].map((asset) => [asset[1] ?? asset[0], asset]),
    ).values(),
  ],
});
