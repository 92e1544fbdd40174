import { BLACK, WHITE, type Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { legible, reaches } from './legible.js';
import { fitted } from './oklch.js';
import { distance, seen, separation, type Seen } from './vision.js';

const RED = { c: 0.2, h: 26 };
/**
 * To those who see no red, scarlet is brighter and crimson has a trace of blue. But crimson reads
 * as pink or plum to everyone else, so it has a cost and is the last resort.
 */
const REDS = [
  { ...RED, cost: 0 },
  { c: 0.23, h: 31, cost: 0 },
  { c: 0.2, h: 14, cost: 0.05 },
  { c: 0.2, h: 2, cost: 0.15 },
];
const LIGHTNESS_STEPS = 12;
/** What is needed outweighs any looks. What is merely better is not worth a red that is nearly black. */
const SEPARATIONS = [
  { wanted: 0.085, weight: 40 },
  { wanted: 0.11, weight: 5 },
];

/** The red nearest to the scheme's usual one that cannot be taken for `primary`. */
export function destructiveColor(primary: Color, canvas: Canvas): Color {
  const { design, textRatio, isReadable, statesOf } = canvas;
  const takesText = reaches(textRatio, design.end ? BLACK : WHITE);
  const passes = (color: Color): boolean => isReadable(color) && statesOf(color).every(takesText);
  const rival = seen(primary);
  function likenessCost(color: Seen): number {
    const gap = separation(color, rival);
    return SEPARATIONS.reduce(
      (sum, { wanted, weight }) => sum + weight * Math.max(wanted - gap, 0),
      0,
    );
  }
  const red = (l: number, c: number, h: number): Seen =>
    seen(legible({ l, c, h }, design.end, passes));

  const usual = red(design.statusLightness.destructive, RED.c, RED.h);
  let best = { color: usual.color, cost: likenessCost(usual) };
  if (!best.cost) return best.color;

  const hasStates = statesOf(primary).length > 1;
  const [darkest, lightest] = design.redLightness;
  for (let step = 0; step <= LIGHTNESS_STEPS; step++) {
    for (const { c, h, cost: hueCost } of REDS) {
      const l = darkest + ((lightest - darkest) * step) / LIGHTNESS_STEPS;
      // Where states narrow the choice most reds fail, and moving each one would be slow.
      if (hasStates && !passes(fitted({ l, c, h }))) continue;
      const other = red(l, c, h);
      const cost = likenessCost(other) + hueCost + distance(other.full, usual.full);
      if (cost < best.cost) best = { color: other.color, cost };
    }
  }
  return best.color;
}
