import { convertRgbToLrgb } from 'culori/fn';
import { addLightness, mix, toNumber } from './adjust.js';
import { formatColor, parseColor, toRgb, WHITE, type Color } from './color.js';
import type { Channels } from './read-color.js';

/** Enough halvings to tell any two 8-bit colours apart. */
const SEARCH_STEPS = 16;

/** WCAG's relative luminance, plus its allowance for ambient light. */
export const linearBrightness = ({ r, g, b }: Channels): number =>
  0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;

const brightness = (color: Color): number => linearBrightness(convertRgbToLrgb(toRgb(color)));

/** The contrast between two brightnesses. */
export const ratioOf = (one: number, other: number): number => Math.max(one / other, other / one);

const paint = (color: Color, below: Color): Color => mix(below, color, color.alpha);

/**
 * The WCAG 2 contrast ratio, from 1 to 21. A translucent colour is seen over its background, and
 * a translucent background over white.
 */
export function contrast(color: string, background: string): number {
  const below = paint(parseColor(background), WHITE);
  return ratioOf(brightness(paint(parseColor(color), below)), brightness(below));
}

/**
 * The nearest colour of the same hue and saturation whose contrast with `background` reaches
 * `ratio`. If none does, black or white, whichever comes closer.
 */
export function readable(color: string, background: string, ratio: number | string = 4.5): string {
  const start = parseColor(color);
  const target = toNumber(ratio);
  // Candidates are judged as they will be written, so rounding cannot take one below the target.
  const shifted = (change: number): string => formatColor(addLightness(start, change));
  const ratioAt = (change: number): number => contrast(shifted(change), background);
  const passes = (change: number): boolean => ratioAt(change) >= target;
  if (passes(0)) return shifted(0);

  const changes = [-1, 1].filter(passes).map((enough) => {
    for (let step = 0, tooLittle = 0; step < SEARCH_STEPS; step++) {
      const middle = (tooLittle + enough) / 2;
      if (passes(middle)) enough = middle;
      else tooLittle = middle;
    }
    return enough;
  });
  const [nearest] = changes.sort((a, b) => Math.abs(a) - Math.abs(b));
  if (nearest) return shifted(nearest);
  if (start.alpha < 1) return readable(formatColor({ ...start, alpha: 1 }), background, target);
  return shifted(ratioAt(1) > ratioAt(-1) ? 1 : -1);
}
