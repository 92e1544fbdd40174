import { fitted, GREY_CHROMA, toOklch } from '../../brand/oklch.js';
import type { Tone } from '../../brand/schemes.js';
import type { Color } from '../../colors/color.js';

/** With less chroma, the tints of a pastel or a navy would be grey. With more, a neon's would glare. */
const MIN_CHROMA = 0.13;
const MAX_CHROMA = 0.19;

/** The brand's hue at a tone, for a background, a border or text that goes with it. */
export function tint(brand: Color, [l, share]: Tone): Color {
  const own = toOklch(brand);
  if (own.c < GREY_CHROMA) return fitted({ l, c: own.c * share, h: own.h });
  const chroma = Math.min(Math.max(own.c, MIN_CHROMA), MAX_CHROMA);
  // A pale yellow would be beige, so the light tints of a bright brand keep more of its chroma.
  const gain = l > 0.7 ? 1 + Math.max(own.l - 0.7, 0) * 7 : 1;
  return fitted({ l, c: chroma * Math.min(share * gain, Math.max(share, 0.8)), h: own.h });
}
