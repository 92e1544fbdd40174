import { convertRgbToHsl } from 'culori/fn';
import { rounded } from '../../brand/oklch.js';
import { formatRgba, toRgb, type Color } from '../../colors/color.js';

/** A library's names, without the two hyphens. One without a value stays as the library has it. */
export type Table = Record<string, Color | string | undefined>;

/** The build strips the white space from CSS that has this tag. */
export const css = String.raw;

/** Tailwind reads the font only at the root, which a scoped provider is not. */
export const TAILWIND_FONT_RULE = ':host { font-family: var(--font-sans) }';

/** As in `194, 24, 91`. */
export function rgbChannels(color: Color): string {
  const { r, g, b } = rounded(color);
  return `${r}, ${g}, ${b}`;
}

/** As in `336.4 78% 42.7%`. One decimal is enough to give the same 8-bit colour back. */
export function hslChannels(color: Color): string {
  const { h = 0, s, l } = convertRgbToHsl(toRgb(color));
  const short = (number: number): number => Number(number.toFixed(1));
  return `${short(h)} ${short(s * 100)}% ${short(l * 100)}%`;
}

/** A provider gives each hex colour four variants, which no library reads, so this is not hex. */
export const cssColor = (color: Color): string =>
  color.alpha < 1 ? formatRgba(color) : `rgb(${rgbChannels(color)})`;

export const withAlpha = (color: Color, alpha: number): Color => ({ ...color, alpha });

/** A multiple of the radius, if there is one. `max` keeps a checkbox or a card from turning round. */
export function scaled(
  radius: string | undefined,
  factor: number,
  max?: string,
): string | undefined {
  const length = radius?.replace(/[\d.]+/, (size) => `${Number((+size * factor).toFixed(4))}`);
  return length && max ? `min(${length}, ${max})` : length;
}

/** Puts `prefix` before each name of a table. */
export const prefixed = (prefix: string, table: Table): Table =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [prefix + name, value]));
