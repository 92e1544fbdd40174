import type { Color } from '../colors/color.js';
import type { Test } from './legible.js';
import { bisect, clipped, fitted, toOklab, toOklch, turnBetween } from './oklch.js';

const MAX_HUE_CHANGE = 4;
const TRIAL_HUE_CHANGES = [-3.5, 0, 3.5];
const TRIAL_CHROMA_SHARES = [0.6, 0.7, 0.8, 0.9, 0.95, 1, 1.05];

/** The colours whose channels are each within `reach` of a colour's. */
function neighbours({ r, g, b }: Color, reach: number): Color[] {
  const around = (channel: number): number[] =>
    Array.from({ length: 2 * reach + 1 }, (_, index) => channel - reach + index).filter(
      (value) => value >= 0 && value <= 255,
    );
  const [reds, greens, blues] = [around(r), around(g), around(b)];
  const colors: Color[] = [];
  for (const r of reds) {
    for (const g of greens) for (const b of blues) colors.push({ r, g, b, alpha: 1 });
  }
  return colors;
}

const isGrey = ({ r, g, b }: Color): boolean => r === g && g === b;

export const hasHue = (color: Color, hue: number): boolean =>
  turnBetween(toOklch(color).h, hue) <= MAX_HUE_CHANGE;

/**
 * The 8-bit colour nearest to `brand` in OKLab that has its hue and passes. Those that pass must
 * lie towards the lightness `end`.
 */
export function nearest(brand: Color, end: number, passes: Test, h = toOklch(brand).h): Color {
  if (passes(brand)) return brand;
  const target = toOklab(brand);
  const { l, c } = toOklch(brand);

  function keepsHue(color: Color): boolean {
    if (isGrey(brand) || isGrey(color)) return isGrey(brand) && isGrey(color);
    return hasHue(color, h);
  }

  function squaredDistance(color: Color): number {
    const { l, a, b } = toOklab(color);
    return (l - target.l) ** 2 + (a - target.a) ** 2 + (b - target.b) ** 2;
  }

  function bestOf(colors: Color[]): Color | undefined {
    let best: Color | undefined;
    let least = Infinity;
    for (const color of colors) {
      const own = squaredDistance(color);
      if (own < least && passes(color) && keepsHue(color)) [best, least] = [color, own];
    }
    return best;
  }

  const firstToPass = (at: (lightness: number) => Color): Color =>
    at(bisect(end, l, (lightness) => passes(at(lightness))));

  const sameHue = firstToPass((l) => fitted({ l, c, h }));
  const trials = TRIAL_HUE_CHANGES.flatMap((change) =>
    TRIAL_CHROMA_SHARES.map((share) =>
      firstToPass((l) => clipped({ l, c: c * share, h: h + change })),
    ),
  );
  let best = bestOf([sameHue, ...trials]);
  // Close to grey, one step of a channel turns the hue a long way, and every trial may miss it.
  for (let reach = 1; !best; reach++) best = bestOf(neighbours(sameHue, reach));

  for (;;) {
    const next: Color = bestOf(neighbours(best, 3))!;
    if (squaredDistance(next) >= squaredDistance(best)) return best;
    best = next;
  }
}
