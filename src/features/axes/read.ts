import { readAxis, type Axis, type AxisValue } from '../../choice/axes.js';
import type { ThemeSet } from '../../choice/theme-set.js';
import { onePer } from '../../core/cache.js';
import { entriesOf, isObject, onlyTexts } from '../../core/entries.js';
import { catchThemeError, ThemeError, type Report } from '../../core/errors.js';
import { checkLimit, MAX_AXES, MAX_AXIS_VALUES, MAX_NAME_LENGTH } from '../../core/limits.js';
import type { Scheme } from '../../core/scheme.js';
import { flattenTokens, type TokenMap } from '../../core/tokens/flatten.js';
import { isSelfContained } from '../../core/tokens/safety.js';
import type { Theme } from '../../themes/theme.js';

/** An axis's value with its tokens. */
export interface ValueWithTokens extends AxisValue {
  tokens: TokenMap;
  /** Further tokens, by a theme's name or else its scheme. */
  byTheme: Map<string, TokenMap>;
}

export type Axes = Map<string, Axis<ValueWithTokens>>;

/** It is written after `@media`, so it has only what a media query is made of. */
const isMediaQuery = (text: unknown): text is string =>
  typeof text === 'string' &&
  /^[\w\s():,.<>=/+-]{1,500}$/.test(text) &&
  !/url\(/i.test(text) &&
  isSelfContained(text);

function readValue(input: unknown, subject: string, report: Report): ValueWithTokens {
  const { vars, themes, config, ...rest } = Object.fromEntries(entriesOf(input, subject));
  // In the short form, `media` may as well be a token or a group of them.
  const hasMedia =
    vars !== undefined || (typeof rest.media === 'string' && /\((?<!\w.)/.test(rest.media));
  const { media, ...tokens } = hasMedia ? rest : { media: undefined };
  if (media && !isMediaQuery(media))
    throw new ThemeError('invalid-theme', `${subject} has a media that is not a media query`);
  const { label, icon } = Object(config) as AxisValue;
  return {
    ...onlyTexts({ media, label, icon }),
    tokens: flattenTokens(vars ?? (hasMedia ? tokens : rest), report),
    byTheme: new Map(
      entriesOf(themes ?? {}, `${subject}: its themes`).map(([name, each]) => [
        name,
        flattenTokens(each, report),
      ]),
    ),
  };
}

const overlaid = (...maps: (TokenMap | undefined)[]): TokenMap =>
  new Map(maps.flatMap((map) => [...(map ?? [])]));

function mergeValues(
  earlier: ValueWithTokens | undefined,
  later: ValueWithTokens,
): ValueWithTokens {
  if (!earlier) return later;
  const byTheme = new Map(earlier.byTheme);
  later.byTheme.forEach((tokens, name) => byTheme.set(name, overlaid(byTheme.get(name), tokens)));
  return { ...earlier, ...later, tokens: overlaid(earlier.tokens, later.tokens), byTheme };
}

function mergeAxes(
  earlier: Axis<ValueWithTokens> | undefined,
  later: Axis<ValueWithTokens>,
): Axis<ValueWithTokens> {
  if (!earlier) return later;
  const values = new Map(earlier.values);
  later.values.forEach((value, name) => values.set(name, mergeValues(values.get(name), value)));
  return {
    values,
    default: later.default ?? earlier.default,
    attribute: later.attribute ?? earlier.attribute,
  };
}

/** A later source may add only a `default` or an `attribute`, so it is read with the earlier names. */
function withValuesOf(earlier: Axis | undefined, input: unknown, name: string): unknown {
  if (!earlier || !isObject(input)) return input;
  const own = entriesOf(input.values ?? {}, `The values of axis "${name}"`);
  return { ...input, values: [...[...earlier.values.keys()].map((value) => [value, {}]), ...own] };
}

/** Counts before it reads, so that too many are refused quickly. */
function entriesWithinLimits(sources: unknown[]): [string, unknown][] {
  const entries = sources.flatMap((source) => entriesOf(source, 'The axes'));
  checkLimit('The number of axes', new Set(entries.map(([name]) => name)).size, MAX_AXES);
  let count = 0;
  for (const [, axis] of entries) {
    const { values } = Object(axis) as { values?: unknown };
    count += values instanceof Map ? values.size : Object.keys(values ?? {}).length;
  }
  checkLimit("The number of axes' values", count, MAX_AXIS_VALUES);
  return entries;
}

/** The axes of some themes. A malformed axis is left out, and is among the problems. */
export const axesOf = onePer(({ axes: sources = [] }: ThemeSet<Theme>): [Axes, ThemeError[]] => {
  const axes: Axes = new Map();
  const problems: ThemeError[] = [];
  const report: Report = (problem) => problems.push(problem);
  const add = (name: string, input: unknown): void => {
    const axis = readAxis(withValuesOf(axes.get(name), input, name), name, (value, valueName) => {
      const longest = Math.max(name.length, valueName.length);
      checkLimit('The length of a name in an axis', longest, MAX_NAME_LENGTH);
      return readValue(value, `The value "${valueName}" of axis "${name}"`, report);
    });
    axes.set(name, mergeAxes(axes.get(name), axis));
  };
  catchThemeError(() => {
    for (const [name, input] of entriesWithinLimits(sources))
      catchThemeError(() => add(name, input), report);
  }, report);
  return [axes, problems];
});

/** A value's tokens under a theme. */
export function tokensOf(
  { tokens, byTheme }: ValueWithTokens,
  name?: string,
  scheme?: Scheme,
): TokenMap {
  const added = byTheme.get(name!) ?? byTheme.get(scheme!);
  return added ? overlaid(tokens, added) : tokens;
}
