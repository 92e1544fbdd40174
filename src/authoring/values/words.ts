import { isSpace } from '../../core/syntax/characters.js';
import { components } from '../../core/syntax/scanner.js';

/** Splits at top-level white space. */
export function words(text: string): string[] {
  const found = [''];
  for (const piece of components(text)) {
    if (isSpace(piece.charCodeAt(0))) found.push('');
    else found[found.length - 1] += piece;
  }
  return found.filter(Boolean);
}
