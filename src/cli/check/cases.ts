import type { Scheme } from '../../core/scheme.js';
import { themeForScheme } from '../../choice/theme-set.js';
import { resolveAxis } from '../../choice/resolve.js';
import { nearestName, editDistance } from '../../core/nearest-name.js';
import { SCHEMES } from '../../core/scheme.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import { tokensOf } from '../../features/axes/read.js';
import { namedTheme } from '../../themes/named-themes.js';
import type { CallThemes } from '../input/themes.js';

/** A theme with its axes at their defaults, or with one of them at another value. */
export interface ThemeCase {
  theme: string;
  scheme?: Scheme;
  /** The axis that is not at its default, as in `density:compact`. */
  axis?: string;
  /** The theme or the axis's value that a token is written in. */
  ownerOf(token: string): string;
  values: TokenMap;
}

/** A theme that only lends its tokens to others need not be complete. */
function isBase(name: string, { themeSet }: CallThemes): boolean {
  const isExtended = [...themeSet.themes.values()].some((theme) => theme.extends === name);
  const standsForScheme = SCHEMES.some((scheme) => themeForScheme(themeSet, scheme) === name);
  return isExtended && !standsForScheme && /^(base|core|common|shared|global|_)/i.test(name);
}

/** Lists what a visitor can get. Axes are independent, so their combinations are left out. */
export function casesOf(themes: CallThemes): ThemeCase[] {
  const { themeSet, axes } = themes;
  const defaults = new Map(
    [...axes].map(([name, axis]) => [name, resolveAxis({ axis, matches: () => false }).value]),
  );
  const others = [...axes].flatMap(([name, { values }]) =>
    [...values.keys()]
      .filter((value) => value !== defaults.get(name))
      .map((value) => [name, value] as const),
  );
  const names = [...themeSet.themes.keys()].filter((name) => !isBase(name, themes));
  return names.flatMap((theme) => {
    const { values, builtInValues = [], scheme } = namedTheme(themeSet, theme);
    return [undefined, ...others].map((other): ThemeCase => {
      const layers = [...new Map(other ? [...defaults, other] : defaults)].map(
        ([axis, value]) =>
          [value, tokensOf(axes.get(axis)!.values.get(value)!, theme, scheme)] as const,
      );
      return {
        theme,
        scheme,
        axis: other?.join(':'),
        ownerOf: (token) => layers.findLast(([, tokens]) => tokens.has(token))?.[0] ?? theme,
        values: new Map([
          ...builtInValues,
          ...values,
          ...layers.flatMap(([, tokens]) => [...tokens]),
        ]),
      };
    });
  });
}

const MAX_LISTED = 5;

/** Names some cases, as in `the themes "light" and "dark"`. An axis is named only where it matters. */
export function describeCases(cases: ThemeCase[]): string {
  const whole = new Set(cases.filter(({ axis }) => !axis).map(({ theme }) => theme));
  const names = cases
    .filter(({ theme, axis }) => !axis || !whole.has(theme))
    .map(({ theme, axis }) => `"${theme}"${axis ? ` with ${axis}` : ''}`);
  if (names.length > MAX_LISTED) names.push(`${names.splice(MAX_LISTED - 1).length} more`);
  const last = names.pop();
  return names.length ? `the themes ${names.join(', ')} and ${last}` : `the theme ${last}`;
}

export const themesOf = (cases: ThemeCase[]): string[] => [
  ...new Set(cases.map(({ theme }) => theme)),
];

/** A slip brings in at most one letter, so this rules out most names before the costly comparison. */
function countExtraLetters(name: string, other: string): number {
  let rest = name;
  let count = 0;
  for (const letter of other) {
    if (rest.includes(letter)) rest = rest.replace(letter, '');
    else count++;
  }
  return Math.max(count, rest.length);
}

/** The nearest name, unless it is so far off that it would mislead. */
export function suggestionFor(name: string, known: string[]): string | undefined {
  const reach = Math.min(Math.max(1, Math.floor(name.length / 3)), 3);
  const lower = name.toLowerCase();
  const near = known.filter(
    (each) =>
      each !== name &&
      Math.abs(each.length - name.length) <= reach &&
      countExtraLetters(lower, each.toLowerCase()) <= reach &&
      editDistance(lower, each.toLowerCase()) <= reach,
  );
  return nearestName(name, near);
}
