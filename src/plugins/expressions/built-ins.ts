import { blacken, darken, lighten, mix, toNumber } from '../../authoring/colors/adjust.js';
import { formatRgba, parseColor } from '../../authoring/colors/color.js';
import { readable } from '../../authoring/colors/contrast.js';
import { clamp } from '../../authoring/colors/read-color.js';
import { replaceEach } from '../../core/long-text.js';
import { quote } from '../../core/syntax/characters.js';
import { urlIn } from '../../core/syntax/urls.js';
import { mapSvgColors } from './svg.js';

export type BuiltIn = (...args: string[]) => string;

/** `0.5` and `50%` are the same amount. */
const toShare = (amount: string): number =>
  clamp(toNumber(amount) / (amount.endsWith('%') ? 100 : 1));

export const url = (address: string): string => `url(${quote(urlIn(address) ?? address)})`;

const toPx = (size: string): string => (/^[\d.+-]+$/.test(size) ? `${size}px` : size);

function toRem(size: string, base = '16', initialBase = '16'): string {
  const unit = /^[\d.+-]+(px|rem|)$/.exec(size.toLowerCase())?.[1];
  if (unit === undefined) return size;
  const pixels = toNumber(size) * (unit === 'rem' ? toNumber(initialBase) : 1);
  return `${toNumber((pixels / toNumber(base)).toFixed(6))}rem`;
}

const opacify = (color: string, amount: string): string =>
  formatRgba({ ...parseColor(color), alpha: toShare(amount) });

const tint = (color: string, other: string, amount = '0.5'): string =>
  formatRgba(mix(parseColor(color), parseColor(other), toShare(amount)));

function invert(color: string): string {
  const { r, g, b, alpha } = parseColor(color);
  return formatRgba({ r: 255 - r, g: 255 - g, b: 255 - b, alpha });
}

const printf = (format: string, ...args: string[]): string =>
  replaceEach(
    format,
    /%(\d+)/g,
    ([placeholder, number]) => args[Number(number) - 1] ?? placeholder,
  );

/** The functions that depend only on their arguments. `length` is how many they require. */
export const builtIns = new Map<string, BuiltIn>(
  Object.entries({
    url,
    toPx,
    toRem,
    opacify,
    tint,
    invert,
    printf,
    mapSvgColors,
    lighten,
    darken,
    blacken,
    readable,
  }),
);
