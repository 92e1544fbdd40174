import { BLACK, WHITE, type Color } from '../colors/color.js';
import { linearBrightness, ratioOf } from '../colors/contrast.js';
import { bisect, fitted, toLinear, type Oklch } from './oklch.js';

export type Test = (color: Color) => boolean;

export const brightness = (color: Color): number => linearBrightness(toLinear(color));

/** A test for a contrast of `ratio` with each of `grounds`. */
export function reaches(ratio: number, ...grounds: Color[]): Test {
  const levels = grounds.map(brightness);
  return (color) => {
    const own = brightness(color);
    return levels.every((level) => ratioOf(own, level) >= ratio);
  };
}

/** `color`, with its lightness moved towards `end` no further than it takes to pass. */
export function legible(color: Oklch, end: number, passes: Test): Color {
  const at = (l: number): Color => fitted({ ...color, l });
  const wanted = at(color.l);
  return passes(wanted) ? wanted : at(bisect(end, color.l, (l) => passes(at(l))));
}

/** Text for solid fills: white if it can be read, or else a near black of the given hue. */
export function textOn(fills: Color[], { c, h }: Oklch, ratio: number): Color {
  const passes = reaches(ratio, ...fills);
  return [WHITE, fitted({ l: 0.2, c: Math.min(c, 0.04), h })].find(passes) ?? BLACK;
}
