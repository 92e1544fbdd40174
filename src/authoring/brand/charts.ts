import { clamp, type Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { legible } from './legible.js';
import { GREY_CHROMA, toOklch, turnBetween } from './oklch.js';
import { seen, separation, type Seen } from './vision.js';

const SERIES_COUNT = 5;
/** A hue nearer than this to the first series would read as a shade of it. */
const MIN_TURN = 21;
const BLUE_YELLOW_WEIGHT = 2;
const MIN_SEPARATION = 0.065;
/** The steps of lightness by which a second brand colour moves away from the first. */
const SHIFT = 0.02;
const MAX_SHIFTS = 15;

interface Palette {
  series: Seen[];
  /** The separation of the two that are most alike. */
  gap: number;
}

/** Fills `palette` with at most one shade from each family. Gives `best` if it cannot do better. */
function mostDistinct(palette: Palette, families: Seen[][], best: Palette): Palette {
  const missing = SERIES_COUNT - palette.series.length;
  if (palette.gap <= best.gap || families.length < missing) return best;
  if (!missing) return palette;
  const [shades, ...others] = families;
  for (const shade of shades!) {
    const gap = Math.min(palette.gap, ...palette.series.map((each) => separation(each, shade)));
    best = mostDistinct({ series: [...palette.series, shade], gap }, others, best);
  }
  return mostDistinct(palette, others, best);
}

/**
 * Most charts use only the first few series, so each is the one least like those before it. For
 * the second, a change between blue and yellow counts too: that rules out a red beside a green.
 */
function inOrderOfUse(given: Seen[], rest: Seen[]): Seen[] {
  const ordered = [...given];
  function novelty(color: Seen): number {
    const gap = Math.min(...ordered.map((each) => separation(each, color)));
    return ordered.length > 1
      ? gap
      : gap + BLUE_YELLOW_WEIGHT * Math.abs(color.full.b - given[0]!.full.b);
  }
  while (rest.length) ordered.push(rest.sort((one, other) => novelty(one) - novelty(other)).pop()!);
  return ordered;
}

/** A second brand colour, made lighter or darker if it could be taken for the first series. */
function apartFrom(first: Seen, second: Color, { design, standsOut }: Canvas): Seen {
  const own = toOklch(second);
  let best = seen(second);
  for (let step = 1; step <= MAX_SHIFTS && separation(first, best) < MIN_SEPARATION; step++) {
    for (const l of [own.l - step * SHIFT, own.l + step * SHIFT]) {
      const shifted = seen(legible({ ...own, l: clamp(l) }, design.end, standsOut));
      if (separation(first, shifted) > separation(first, best)) best = shifted;
    }
  }
  return best;
}

/** The brand's colours, and those that are easiest to tell from them and from each other. */
export function chartColors(first: Color, second: Color | undefined, canvas: Canvas): Color[] {
  const { design, standsOut } = canvas;
  const given = [seen(first)];
  if (second) given.push(apartFrom(given[0]!, second, canvas));
  const taken = given.map(({ color }) => toOklch(color)).filter(({ c }) => c >= GREY_CHROMA);
  const families = (shift: number): Seen[][] =>
    design.chartFamilies
      .filter(({ h }) => taken.every((own) => turnBetween(h, own.h) >= MIN_TURN))
      .map(({ h, c, lightnesses }) =>
        lightnesses.map((l) => seen(legible({ l: l + shift, c, h }, design.end, standsOut))),
      );
  const start = { series: given, gap: Infinity };
  let best = mostDistinct(start, families(0), { series: [], gap: -1 });
  // Two given colours may leave too little room. Then there are more shades, and two can share a hue.
  if (second && best.gap < MIN_SEPARATION) {
    const shades = [-3 * SHIFT, 0, 3 * SHIFT].flatMap(families).flat();
    best = mostDistinct(
      start,
      shades.map((shade) => [shade]),
      best,
    );
  }
  return inOrderOfUse(given, best.series.slice(given.length)).map(({ color }) => color);
}
