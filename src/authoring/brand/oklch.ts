import {
  convertLabToLch,
  convertLchToLab,
  convertOklabToLrgb,
  convertOklabToRgb,
  convertLrgbToOklab,
  convertRgbToLrgb,
} from 'culori/fn';
import { fromRgb, type Color } from '../colors/color.js';
import type { Channels } from '../colors/read-color.js';

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export interface Oklch {
  l: number;
  c: number;
  h: number;
}

/** The published types must not name culori's, which an app has not installed. */
type Oklab = { mode: 'oklab'; l: number; a: number; b: number };

/** Below this a colour reads as a grey, warm or cool. */
export const GREY_CHROMA = 0.045;

/** Enough to tell any two 8-bit colours apart. */
const HALVINGS = 11;

/** The value nearest to `bad` that is good, where `isGood` changes once between the two. */
export function bisect(good: number, bad: number, isGood: (value: number) => boolean): number {
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (good + bad) / 2;
    if (isGood(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** A search judges thousands of colours, and powers are the slow part of it. */
const LINEAR = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, byte) => convertRgbToLrgb({ r: byte / 255, g: 0, b: 0 }).r,
);

/** Linear light, for a colour that is `rounded`. */
export const toLinear = ({ r, g, b }: Color): Channels => ({
  r: LINEAR[r]!,
  g: LINEAR[g]!,
  b: LINEAR[b]!,
});

export const toOklab = (color: Color): Oklab => convertLrgbToOklab(toLinear(color));

export function toOklch(color: Color): Oklch {
  const { l, c, h = 0 } = convertLabToLch(toOklab(color));
  return { l, c, h };
}

/** The angle between two hues, from 0 to 180. */
export function turnBetween(one: number, other: number): number {
  const turn = Math.abs(one - other);
  return Math.min(turn, 360 - turn);
}

/** Colours are judged as hex will spell them, so that rounding cannot undo a guarantee. */
export const rounded = ({ r, g, b }: Color): Color => ({
  r: Math.round(r),
  g: Math.round(g),
  b: Math.round(b),
  alpha: 1,
});

/** Also for channels outside sRGB. */
export const channelsToOklch = (channels: Channels): Oklch => ({
  h: 0,
  ...convertLabToLch(convertLrgbToOklab(convertRgbToLrgb(channels))),
});

export function isInGamut(color: Oklch): boolean {
  const { r, g, b } = convertOklabToLrgb(convertLchToLab(color));
  return Math.min(r, g, b) > -0.0001 && Math.max(r, g, b) < 1.001;
}

/** Brings a colour into sRGB by cutting its channels, which keeps it vivid but may turn its hue. */
export const clipped = (color: Oklch): Color =>
  rounded(fromRgb(convertOklabToRgb(convertLchToLab(color))));

/** Brings a colour into sRGB by giving up chroma, which keeps its lightness and hue. */
export function fitted(color: Oklch): Color {
  if (isInGamut(color)) return clipped(color);
  const { l, h } = color;
  return clipped({ l, c: bisect(0, color.c, (c) => isInGamut({ l, c, h })), h });
}
