import { splitList } from '../../core/syntax/scanner.js';
import { words } from '../values/words.js';

/** The items of a value: `#` parts them with commas, `+` with spaces, and otherwise it is one. */
export function itemsOf(text: string, multiplier: string): string[] {
  if (!multiplier) return [text];
  return (multiplier === '#' ? splitList(text) : words(text)).map((item) => item.trim());
}

export const listOf = (items: string[], multiplier: string): string =>
  items.join(multiplier === '#' ? ', ' : ' ');
