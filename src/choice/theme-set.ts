import { onePer } from '../core/cache.js';
import { entriesOf, isObject, onlyTexts } from '../core/entries.js';
import { ThemeError, unknownName } from '../core/errors.js';
import { checkLimit, MAX_DEPTH } from '../core/limits.js';
import { asScheme, SCHEMES, type Scheme } from '../core/scheme.js';

/** The choice that follows the system's light and dark modes. */
export const SYSTEM = 'system';

/** The themes that the system's light and dark modes stand for. */
export interface SystemThemes {
  light?: string;
  dark?: string;
}

/** The parts of a theme that matter for choosing it, which leaves out its tokens. */
export interface ThemeInfo {
  extends?: string;
  scheme?: Scheme;
  themeColor?: string;
}

/** A set of named themes to choose from. */
export interface ThemeSet<Theme extends ThemeInfo = ThemeInfo> {
  themes: ReadonlyMap<string, Theme>;
  systemThemes: SystemThemes;
  /** The unparsed `axes` of each source of themes. A later one adds to the earlier ones. */
  axes?: unknown[];
}

export const isChoosable = (name: string | undefined, { themes }: ThemeSet): boolean =>
  name === SYSTEM || themes.has(name!);

export const unknownTheme = ({ themes }: ThemeSet, name: string, place?: string): ThemeError =>
  unknownName('unknown-theme', 'theme', name, themes.keys(), place);

/** Throws an error that lists the themes, unless the name is one of them or `"system"`. */
export function checkThemeName(themeSet: ThemeSet, name: string): void {
  if (!isChoosable(name, themeSet)) throw unknownTheme(themeSet, name);
}

/** The theme's name, then those that it extends, nearest first. Throws if one does not exist. */
export function extendsChain(themeSet: ThemeSet, name: string): string[] {
  const { themes } = themeSet;
  const names: string[] = [];
  for (let next: string | undefined = name; next !== undefined; next = themes.get(next)?.extends) {
    if (names.includes(next)) {
      throw new ThemeError(
        'extends-cycle',
        `Themes extend each other: ${names.join(' → ')} → ${next}`,
      );
    }
    if (!themes.has(next))
      throw unknownTheme(themeSet, next, names.length ? ` that "${names.at(-1)}" extends` : '');
    checkLimit('A chain of themes', names.push(next), MAX_DEPTH);
  }
  return names;
}

/** A theme's scheme comes from its `colorScheme`, `systemThemes`, its name, or else its parent. */
export function schemeOf(themeSet: ThemeSet, name: string): Scheme | undefined {
  const { themes, systemThemes } = themeSet;
  return extendsChain(themeSet, name)
    .map(
      (each) =>
        themes.get(each)!.scheme ??
        SCHEMES.find((scheme) => systemThemes[scheme] === each) ??
        asScheme(each),
    )
    .find(Boolean);
}

/** This lookup is cached, because the server repeats it for each theme that may be stored. */
const firstByScheme = onePer(
  (themeSet: ThemeSet) =>
    new Map([...themeSet.themes.keys()].reverse().map((name) => [schemeOf(themeSet, name), name])),
);

/** Returns the name of the theme for the system's light or dark mode. */
export const themeForScheme = (themeSet: ThemeSet, scheme: Scheme): string | undefined =>
  themeSet.systemThemes[scheme] ??
  (themeSet.themes.has(scheme) ? scheme : firstByScheme(themeSet).get(scheme));

/** The theme that `"system"` stands for. Without any themes, the system is not asked. */
export function systemTheme(themeSet: ThemeSet, systemScheme: () => Scheme): string | undefined {
  const [first] = themeSet.themes.keys();
  return first === undefined ? first : (themeForScheme(themeSet, systemScheme()) ?? first);
}

const SYSTEM_THEMES_KEY = /^system(Themes|_themes|_theme_config)$/;

/** Reads the `extends` and `config` of a theme in its long form. */
export function readThemeInfo(fields: Record<string, unknown>, name: string): ThemeInfo {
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

/** Reads named themes, either alone or under `themes` beside `systemThemes` and `axes`. */
export function readThemeSet<Theme extends ThemeInfo>(
  input: unknown,
  readTheme: (theme: unknown, name: string) => Theme,
): ThemeSet<Theme> {
  const entries = entriesOf(input, 'The themes');
  const { themes, axes } = Object.fromEntries(entries);
  const hasAxes = axes && (themes || holdsAxes(axes));
  const isTheme = (key: string): boolean =>
    key !== '$schema' && !SYSTEM_THEMES_KEY.test(key) && !(hasAxes && key === 'axes');
  const named = entriesOf(themes ?? entries.filter(([key]) => isTheme(key)), 'The themes');
  // An object lists the names that are whole numbers first, so the first theme can be marked.
  const isFirst = ([, theme]: [string, unknown]): number =>
    Number(Object(theme).config?.default === true);
  named.sort((one, other) => isFirst(other) - isFirst(one));
  return {
    themes: new Map(named.map(([name, theme]) => [name, readTheme(theme, name)])),
    systemThemes: entries.find(([key]) => SYSTEM_THEMES_KEY.test(key))?.[1] ?? {},
    axes: hasAxes ? [axes] : undefined,
  };
}
