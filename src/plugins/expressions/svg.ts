import { ThemeError } from '../../core/errors.js';

/** A whole word or function, so that `#f00` is not found in `#f00baa` or `url(#f00)`. */
const POSSIBLE_COLOR = /#?[\w-]+(\([^()]*\))?/g;

/** Keywords such as `currentColor` and `none` pass. Markup does not. */
const HARMLESS_PAINT = /^[\w\s#%(),./+-]+$/;

const spelling = (color: string): string => color.replace(/\s/g, '').toLowerCase();

export const isSvgAddress = (text: string): boolean => /^data:image\/svg\+xml;\S+$/.test(text);

/** Swaps the `|`-separated `originals` for `colors`, all at once, and gives a `data:` address. */
export function mapSvgColors(svg: string, originals = '', ...colors: string[]): string {
  if (!colors.every((color) => HARMLESS_PAINT.test(color))) {
    throw new ThemeError('invalid-color', 'A replacement is not a colour');
  }
  const spellings = spelling(originals).split('|');
  const mapped = svg.replace(
    POSSIBLE_COLOR,
    (word) => colors[spellings.indexOf(spelling(word))] ?? word,
  );
  const bytes = Array.from(new TextEncoder().encode(mapped), (byte) => String.fromCharCode(byte));
  return `data:image/svg+xml;base64,${btoa(bytes.join(''))}`;
}
