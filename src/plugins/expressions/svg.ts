import { ThemeError } from '../../core/errors.js';
import { MAX_VALUE_LENGTH } from '../../core/limits.js';
import { replaceEach } from '../../core/long-text.js';

/** A whole word or function, so that `#f00` is not found in `#f00baa` or `url(#f00)`. */
const POSSIBLE_COLOR = /(?:#|(?<![\w-]))[\w-]+(?:\([^()]*\))?/g;

/** Keywords such as `currentColor` and `none` pass. Markup does not. */
const HARMLESS_PAINT = /^[\w\s#%(),./+-]+$/;

const BARE_HEX = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** Matches at the start of a paint's value, as in `fill="…"` or `stop-color: …`. */
const AT_PAINT = /(?<=(fill|stroke|color)\s*[=:]\s*["']?)/iy;

const withHash = (color: string): string => (BARE_HEX.test(color) ? `#${color}` : color);

const spelling = (color: string): string => withHash(color.replace(/\s/g, '').toLowerCase());

/** Anywhere but in a paint, hex digits with no `#` are a number or a name, as in `0.000000`. */
function canBeColor(word: string, offset: number, svg: string): boolean {
  AT_PAINT.lastIndex = offset;
  return !BARE_HEX.test(word) || AT_PAINT.test(svg);
}

export const isSvgAddress = (text: string): boolean => /^data:image\/svg\+xml;\S+$/.test(text);

/** Swaps the `|`-separated `originals` for `colors`, all at once, and gives a `data:` address. */
export function mapSvgColors(svg: string, originals = '', ...colors: string[]): string {
  if (!colors.every((color) => HARMLESS_PAINT.test(color))) {
    throw new ThemeError('invalid-color', 'A replacement is not a colour');
  }
  const colorsBySpelling = new Map(
    originals
      .split('|')
      .map((original, index) => [spelling(original), colors[index]] as const)
      .reverse(),
  );
  const swap = ({ 0: word, index }: RegExpExecArray): string => {
    const color = colorsBySpelling.get(spelling(word));
    return color && canBeColor(word, index, svg) ? withHash(color) : word;
  };
  const mapped = replaceEach(svg, POSSIBLE_COLOR, swap, MAX_VALUE_LENGTH);
  const bytes = Array.from(new TextEncoder().encode(mapped), (byte) => String.fromCharCode(byte));
  return `data:image/svg+xml;base64,${btoa(bytes.join(''))}`;
}
