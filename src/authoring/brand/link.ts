import type { Color } from '../colors/color.js';
import type { Canvas } from './canvas.js';
import { legible } from './legible.js';
import { GREY_CHROMA, toOklab, type Oklch } from './oklch.js';
import { distance } from './vision.js';

/** With less than this, coloured text passes for muted text. */
const MIN_CHROMA = 0.12;
const MIN_DISTANCE_FROM_TEXT = 0.07;
/** What everyone takes for a link. */
const BLUE: Oklch = { l: 0.52, c: 0.18, h: 258 };

/** The brand's hue, made vivid enough to show among text; `otherwise`, or blue, if it cannot. */
export function linkColor(brand: Oklch, canvas: Canvas, otherwise?: Color): Color {
  const { end, linkLightness } = canvas.design;
  const [darkest, lightest] = linkLightness;
  const asLink = ({ l, c, h }: Oklch): Color =>
    legible(
      { l: Math.min(Math.max(l, darkest), lightest), c: Math.max(c, MIN_CHROMA), h },
      end,
      canvas.isReadableAnywhere,
    );
  const showsAmongText = (color: Color): boolean =>
    [canvas.foreground, canvas.mutedForeground].every(
      (text) => distance(toOklab(color), toOklab(text)) >= MIN_DISTANCE_FROM_TEXT,
    );

  const lightnesses = brand.c < GREY_CHROMA ? [] : [brand.l, darkest, lightest];
  return (
    lightnesses.map((l) => asLink({ ...brand, l })).find(showsAmongText) ??
    otherwise ??
    asLink(BLUE)
  );
}
