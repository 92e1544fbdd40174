import { onePer } from '../core/cache.js';
import { entriesOf, isObject, onlyTexts } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';
import { checkLimit, MAX_DEPTH } from '../core/limits.js';
import { asScheme, SCHEMES, type Scheme } from '../core/scheme.js';

/** The choice that follows the system's light and dark modes. */
export const SYSTEM = 'system';

/** The themes that the system's light and dark modes stand for. */
export interface SystemThemes {
  light?: string;
  dark?: string;
}

/** All that choosing needs to know of a theme. What it lacks is absent. */
export interface ThemeTraits {
  extends?: string;
  scheme?: Scheme;
  themeColor?: string;
}

/** The named themes to choose from. */
export interface Offer<Theme extends ThemeTraits = ThemeTraits> {
  themes: ReadonlyMap<string, Theme>;
  pair: SystemThemes;
  /** What each source gave as `axes`, for those who read them. A later one adds to the earlier. */
  axes?: unknown[];
}

export const isOnOffer = (name: string | undefined, { themes }: Offer): boolean =>
  name === SYSTEM || themes.has(name!);

/** The theme's name, then those that it extends, nearest first. Throws if one is not on offer. */
export function lineage({ themes }: Offer, name: string): string[] {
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
export function schemeOf(offer: Offer, name: string): Scheme | undefined {
  const { themes, pair } = offer;
  return lineage(offer, name)
    .map(
      (each) =>
        themes.get(each)!.scheme ??
        SCHEMES.find((scheme) => pair[scheme] === each) ??
        asScheme(each),
    )
    .find(Boolean);
}

/** The server asks once for each theme that a visitor may have stored. */
const firstByScheme = onePer(
  (offer: Offer) =>
    new Map([...offer.themes.keys()].reverse().map((name) => [schemeOf(offer, name), name])),
);

/** The name of the theme for one of the system's modes. */
export const themeFor = (offer: Offer, scheme: Scheme): string | undefined =>
  offer.pair[scheme] ?? (offer.themes.has(scheme) ? scheme : firstByScheme(offer).get(scheme));

/** The name that a choice comes to. The system's scheme is asked for only when it matters. */
export function nameFor(
  choice: string,
  offer: Offer,
  systemScheme: () => Scheme,
): string | undefined {
  if (choice !== SYSTEM) return choice;
  const [first] = offer.themes.keys();
  return first === undefined ? first : (themeFor(offer, systemScheme()) ?? first);
}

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
