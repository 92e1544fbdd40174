import type { Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { legible } from './legible.js';
import { GREY_CHROMA, toOklch, turnBetween } from './oklch.js';
import { seen, separation, type Seen } from './vision.js';

const SERIES_COUNT = 5;
/** A hue nearer than this to the first series would read as a shade of it. */
const MIN_TURN = 21;
const BLUE_YELLOW_WEIGHT = 2;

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
function inOrderOfUse([first, ...rest]: Seen[]): Seen[] {
  const ordered = [first!];
  function novelty(color: Seen): number {
    const gap = Math.min(...ordered.map((each) => separation(each, color)));
    return ordered.length > 1
      ? gap
      : gap + BLUE_YELLOW_WEIGHT * Math.abs(color.full.b - first!.full.b);
  }
  while (rest.length) ordered.push(rest.sort((one, other) => novelty(one) - novelty(other)).pop()!);
  return ordered;
}

/** `first`, and the four colours that are easiest to tell from it and from each other. */
export function chartColors(first: Color, { design, standsOut }: Canvas): Color[] {
  const own = toOklch(first);
  const families = design.chartFamilies
    .filter(({ h }) => own.c < GREY_CHROMA || turnBetween(h, own.h) >= MIN_TURN)
    .map(({ h, c, lightnesses }) =>
      lightnesses.map((l) => seen(legible({ l, c, h }, design.end, standsOut))),
    );
  const start = { series: [seen(first)], gap: Infinity };
  const { series } = mostDistinct(start, families, { series: [], gap: -1 });
  return inOrderOfUse(series).map(({ color }) => color);
}
