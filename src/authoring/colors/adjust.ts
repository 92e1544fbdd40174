import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import { ThemeError } from '../../core/errors.js';
import { BLACK, formatColor, fromRgb, parseColor, toRgb, type Color } from './color.js';
import { clamp } from './read-color.js';

/** Moves a colour's channels a `share` of the way to another's. Its alpha stays. */
export function mix(color: Color, other: Color, share: number): Color {
  const blend = (channel: keyof Color): number =>
    color[channel] + (other[channel] - color[channel]) * clamp(share);
  return { r: blend('r'), g: blend('g'), b: blend('b'), alpha: color.alpha };
}

/** Adds to a colour's HSL lightness, which runs from 0 to 1. */
export function addLightness(color: Color, change: number): Color {
  const hsl = convertRgbToHsl(toRgb(color));
  return fromRgb(convertHslToRgb({ ...hsl, l: clamp(hsl.l + change) }));
}

/** Numbers also arrive as text, from JSON and from stylesheets. A unit is ignored. */
export function toNumber(value: number | string | undefined): number {
  const number = parseFloat(value as string);
  if (Number.isFinite(number)) return number;
  throw new ThemeError('invalid-amount', `"${value}" is not a number`);
}

/** Raises HSL lightness by `amount` points out of 100. */
export const lighten = (color: string, amount: number | string = 10): string =>
  formatColor(addLightness(parseColor(color), toNumber(amount) / 100));

/** Lowers HSL lightness by `amount` points out of 100. */
export const darken = (color: string, amount: number | string = 10): string =>
  lighten(color, -toNumber(amount));

/** Mixes in `amount` percent of black. */
export const blacken = (color: string, amount: number | string = 10): string =>
  formatColor(mix(parseColor(color), BLACK, toNumber(amount) / 100));
