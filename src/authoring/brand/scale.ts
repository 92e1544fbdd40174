import type { Color } from '../colors/color.js';
import { fitted, toOklch } from './oklch.js';
import type { Tone } from './schemes.js';

/** How much more vivid than the brand a step of its scale may be. */
const MAX_SCALE_GAIN = 1.25;

/** The brand colour itself takes the place of the step nearest to it in lightness. */
export function scaleOf(brand: Color, tones: readonly Tone[]): Color[] {
  const own = toOklch(brand);
  const gaps = tones.map(([l]) => Math.abs(l - own.l));
  const place = gaps.indexOf(Math.min(...gaps));
  return tones.map(([l, share], index) => {
    const c = own.c * Math.min(share / tones[place]![1], MAX_SCALE_GAIN);
    return index === place ? brand : fitted({ l, c, h: own.h });
  });
}
