import { splitList } from '../../../core/syntax/scanner.js';
import { words } from '../../values/words.js';

const AWAITS_OPERAND = /[*/^]$|(^|[\d)%]|px|em)[+-]$/;
const CONTINUES = /^[*/^]|^[+-]$/;

/** The space-separated values in some text. A calculation is one, spaces and all. */
export function terms(text: string): string[] {
  const found: string[] = [];
  let previous: string | undefined;
  for (const word of words(text)) {
    const joins = previous && (AWAITS_OPERAND.test(previous) || CONTINUES.test(word));
    if (joins) found[found.length - 1] += ` ${word}`;
    else found.push(word);
    previous = word;
  }
  return found;
}

/** Joins what was made of each item, unless nothing could be made of one of them. */
export function joinAll(items: (string | undefined)[], separator: string): string | undefined {
  return items.length && !items.includes(undefined) ? items.join(separator) : undefined;
}

/** Rewrites each term of a comma-separated list. If none changes, neither does the spacing. */
export function mapTerms(
  text: string,
  rewrite: (term: string) => string | undefined,
): string | undefined {
  const before = splitList(text).map(terms);
  const after = before.map((item) => item.map(rewrite));
  const isSame = after.every((item, at) =>
    item.every((term, index) => term === before[at]![index]),
  );
  if (isSame) return text;
  return joinAll(
    after.map((item) => joinAll(item, ' ')),
    ', ',
  );
}
