// Finds what a theme and each value of an axis must say of a token, so that laying them over each
// other gives the token's text in every combination.
import { listIn } from '../collections.js';
import { changesIn, type Combination } from './combinations.js';

/** The tokens that the file gives in one combination. */
export interface Row {
  combination: Combination;
  vars: Map<string, string>;
}

/** One token's text in the theme, and for each axis by the index of a value. */
export interface Layers {
  base?: string;
  byAxis: Map<number, string>[];
}

/** One text that gives the token in all these rows, if there is any. */
export type TextFor = (rows: Row[]) => string | undefined;

export const sameText =
  (name: string): TextFor =>
  (rows) => {
    const text = rows[0]!.vars.get(name);
    return rows.every(({ vars }) => vars.get(name) === text) ? text : undefined;
  };

/** A value need not repeat the theme, unless an earlier axis could have changed the token. */
function withoutRepeats(layers: Layers): Layers {
  for (const texts of layers.byAxis) {
    for (const [value, text] of texts) if (text === layers.base) texts.delete(value);
    if (texts.size) break;
  }
  return layers;
}

/**
 * The last axis wins, so each of its values that settles the token takes its rows away. The rest are
 * for the axes before it, and then for the theme. Gives nothing if some are left that disagree.
 */
export function exactLayers(name: string, rows: Row[], textFor: TextFor): Layers | undefined {
  const [defaults] = rows as [Row];
  const byAxis = defaults.combination.map(() => new Map<number, string>());
  let left = rows;
  for (let axis = byAxis.length - 1; left.length; axis--) {
    const base = textFor(left);
    const isSettled = base !== undefined || !left.some(({ vars }) => vars.has(name));
    if (isSettled) return withoutRepeats({ base, byAxis });
    if (axis < 0) return;
    const texts = byAxis[axis]!;
    const byValue = new Map<number, Row[]>();
    for (const row of left) listIn(byValue, row.combination[axis]!).push(row);
    for (const [value, own] of byValue) {
      const text = textFor(own);
      if (text !== undefined) texts.set(value, text);
    }
    left = left.filter(({ combination }) => !texts.has(combination[axis]!));
  }
  return withoutRepeats({ base: defaults.vars.get(name), byAxis });
}

/** What each value changes by itself. It is the nearest that axes come, where they cannot be exact. */
export function nearestLayers(name: string, rows: Row[]): Layers {
  const [defaults] = rows as [Row];
  const base = defaults.vars.get(name);
  const byAxis = defaults.combination.map(() => new Map<number, string>());
  const singles = rows
    .filter(({ combination }) => changesIn(combination) === 1)
    .map(({ combination, vars }) => ({
      axis: combination.findIndex(Boolean),
      value: combination.find(Boolean)!,
      text: vars.get(name),
    }));
  // No value can take a token away, so one that some values lack has to stay out of the theme.
  const first = singles.find(({ text }) => text !== base)?.axis;
  const isLacked = singles.some(({ axis, text }) => axis === first && text === undefined);
  const owner = isLacked ? first : undefined;
  if (owner !== undefined && base !== undefined) byAxis[owner]!.set(0, base);
  for (const { axis, value, text } of singles) {
    if (text !== undefined && (text !== base || axis === owner)) byAxis[axis]!.set(value, text);
  }
  return { base: isLacked ? undefined : base, byAxis };
}

export const textIn = ({ base, byAxis }: Layers, combination: Combination): string | undefined =>
  byAxis.reduce((text, texts, axis) => texts.get(combination[axis]!) ?? text, base);
