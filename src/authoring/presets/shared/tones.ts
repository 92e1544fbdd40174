import { brightness } from '../../brand/legible.js';
import { clipped, fitted, GREY_CHROMA, toOklch } from '../../brand/oklch.js';
import type { Tint } from '../../brand/schemes.js';
import type { Color } from '../../colors/color.js';

/** A tone is CIELAB's lightness, from 0 to 100. It fixes a colour's contrast, whatever its hue. */
export type Tones = (tone: number) => Color;

/** Gives a hue at any tone, with no more than that chroma. */
export function tones({ c: chroma, h }: Tint): Tones {
  return (tone) => {
    // The lightest and darkest tones are backgrounds, which would glare at full chroma.
    const c = Math.min(chroma, 0.01 + (100 - tone) / 100, 0.02 + tone / 400);
    // For a grey, this is both its OKLab lightness and the cube root of its luminance.
    const wanted = (tone + 16) / 116;
    const first = fitted({ l: wanted, c, h });
    const miss = wanted - Math.cbrt(brightness(first) - 0.05);
    // The correction is small, so the chroma that fitted is kept without a second search.
    return clipped({ l: wanted + miss, c: toOklch(first).c, h });
  };
}

/** The tones of a colour. With only its own chroma, those of a pastel or a navy would be dusty. */
export function tonesOf(color: Color): Tones {
  const { c, h } = toOklch(color);
  return tones({ c: c < GREY_CHROMA ? c : Math.max(c, 0.11), h });
}
