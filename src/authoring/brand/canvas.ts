import type { Color } from '../colors/color.js';
import type { Test } from './legible.js';
import type { SchemeDesign } from './schemes.js';

/** One scheme with its surfaces painted: what every other colour has to show on. */
export interface Canvas {
  design: SchemeDesign;
  textRatio: number;
  /** Whether a control or a graphic of that colour can be made out on the page. */
  standsOut: Test;
  /** Whether text of that colour can be read on the page. */
  isReadable: Test;
  /** The same, on muted panels and popovers too. */
  isReadableAnywhere: Test;
  foreground: Color;
  mutedForeground: Color;
}
