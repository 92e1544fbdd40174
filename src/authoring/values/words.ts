import { isSpace } from '../../core/syntax/characters.js';
import { components } from '../../core/syntax/scanner.js';

/** Splits at the top-level pieces that pass a test. */
export function splitAt(text: string, isSeparator: (piece: string) => boolean): string[] {
  const found = [''];
  for (const piece of components(text)) {
    if (isSeparator(piece)) found.push('');
    else found[found.length - 1] += piece;
  }
  return found;
}

/** Splits at top-level white space. */
export const words = (text: string): string[] =>
  splitAt(text, (piece) => isSpace(piece.charCodeAt(0))).filter(Boolean);
