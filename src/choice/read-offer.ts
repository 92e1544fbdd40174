import { entriesOf, isObject, onlyTexts } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';
import { asScheme } from '../core/scheme.js';
import type { Offer, ThemeTraits } from './theme-set.js';

const PAIR_KEY = /^system(Themes|_themes|_theme_config)$/;

/** The traits among the fields of a theme in its long form. */
export function readTraits(fields: Record<string, unknown>, name: string): ThemeTraits {
  const config = Object(fields.config) as Record<string, unknown>;
  const scheme = config.colorScheme;
  if (scheme && !asScheme(scheme))
    throw new ThemeError(
      'invalid-theme',
      `Theme "${name}" has a colorScheme other than light or dark`,
    );
  const themeColor = config.browserThemeColor ?? config.browser_theme_color;
  return onlyTexts({ extends: fields.extends, scheme, themeColor });
}

/** Without `themes` beside it, `axes` may also be the name of a theme. */
const holdsAxes = (value: unknown): boolean =>
  Object.values(value ?? {}).some((axis) => isObject(axis?.values));

/** Reads named themes, alone or under `themes`, beside the pair for the system's modes and the axes. */
export function readOffer<Theme extends ThemeTraits>(
  input: unknown,
  readTheme: (theme: unknown, name: string) => Theme,
): Offer<Theme> {
  const entries = entriesOf(input, 'The themes');
  const { themes, axes } = Object.fromEntries(entries);
  const hasAxes = axes && (themes || holdsAxes(axes));
  const isTheme = (key: string): boolean =>
    key !== '$schema' && !PAIR_KEY.test(key) && !(hasAxes && key === 'axes');
  const named = entriesOf(themes ?? entries.filter(([key]) => isTheme(key)), 'The themes');
  return {
    themes: new Map(named.map(([name, theme]) => [name, readTheme(theme, name)])),
    pair: entries.find(([key]) => PAIR_KEY.test(key))?.[1] ?? {},
    axes: hasAxes ? [axes] : undefined,
  };
}
