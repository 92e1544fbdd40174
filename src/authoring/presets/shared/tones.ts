import { brightness } from '../../brand/legible.js';
import { clipped, fitted, GREY_CHROMA, toOklch } from '../../brand/oklch.js';
import type { Color } from '../../colors/color.js';

/** A tone is CIELAB's lightness, from 0 to 100. It fixes a colour's contrast, whatever its hue. */
export type Tones = (tone: number) => Color;

/** With less chroma than this, the tones of a pastel or a navy would be dusty. */
const lively = (chroma: number): number => (chroma < GREY_CHROMA ? chroma : Math.max(chroma, 0.11));

/** Gives a colour's hue at any tone. */
export function tones(color: Color, chroma = lively(toOklch(color).c)): Tones {
  const { h } = toOklch(color);
  function find(tone: number): Color {
    // The lightest and darkest tones are backgrounds, which would glare at full chroma.
    const c = Math.min(chroma, 0.01 + (100 - tone) / 100, 0.02 + tone / 400);
    // For a grey, this is both its OKLab lightness and the cube root of its luminance.
    const wanted = (tone + 16) / 116;
    const first = fitted({ l: wanted, c, h });
    const miss = wanted - Math.cbrt(brightness(first) - 0.05);
    // The correction is small, so the chroma that fitted is kept without a second search.
    return clipped({ l: wanted + miss, c: toOklch(first).c, h });
  }
  const known: Color[] = [];
  return (tone) => (known[tone] ??= find(tone));
}
