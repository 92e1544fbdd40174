import type { Axis } from './layout.js';

/** For each of some axes, the index of its value. The default is 0. */
export type Combination = number[];

export const changesIn = (combination: Combination): number => combination.filter(Boolean).length;

/** As the `axes` attribute would say it. */
export const nameOf = (combination: Combination, axes: Axis[]): string =>
  axes.map(({ name, values }, index) => `${name}:${values[combination[index]!]!.name}`).join(' ');

/**
 * The defaults, then every way to change one axis, then two, and so on while there is `room` for
 * all of a kind. The first two kinds are always there, since they are the axes' values.
 */
export function combinationsOf(axes: Axis[], room: number): Combination[] {
  let latest: Combination[] = [axes.map(() => 0)];
  let found = latest;
  for (let changes = 1; changes <= axes.length; changes++) {
    const next: Combination[] = [];
    for (const start of latest) {
      for (let axis = start.findLastIndex(Boolean) + 1; axis < axes.length; axis++) {
        for (let value = 1; value < axes[axis]!.values.length; value++) {
          next.push(start.map((own, index) => (index === axis ? value : own)));
        }
      }
      if (changes > 1 && found.length + next.length > room) return found;
    }
    latest = next;
    found = [...found, ...next];
  }
  return found;
}
