import { components, splitFunction } from '../../../../core/syntax/scanner.js';
import { splitAt, words } from '../../../values/words.js';

/** No colour, formula or shadow is near this, and it keeps the patterns that read them quick. */
export const MAX_READ_LENGTH = 10_000;

/** The strings and addresses in a value. */
export const QUOTED = /"[^"]*"|'[^']*'|url\((?!\s*["'])[^)]*\)?/g;

const AWAITS_OPERAND = /[*/^]$|^%$|(^|[\d)%]|px|em)[+-]$/;
const CONTINUES = /^[*/^]|^[+%-]$/;

export const isVariable = (word: string): boolean => /^(var\(\s*--|env\()/i.test(word);

export const isGlobalKeyword = (text: string): boolean =>
  /^(inherit|initial|unset|revert(-layer)?)$/i.test(text);

/** A value that was copied from a stylesheet, without the `!important`, `;` and comment after it. */
export function withoutEnding(text: string): string {
  const comment = text.trimEnd().endsWith('*/') ? text.lastIndexOf('/*') : -1;
  let end = comment > 0 ? comment : text.length;
  while (end && /[\s;]/.test(text[end - 1]!)) end--;
  const value = text.slice(0, end).replace(/! ?important$/i, '');
  return value === text.trimEnd() ? text : value.trimEnd();
}

/** The name and arguments of text that is one function or pair of brackets, but not an address. */
export function functionIn(text: string): [name: string, inside?: string] {
  const isFunction = /^(?!url\()[\w-]*\(.*\)$/is.test(text) && components(text).length === 1;
  return isFunction ? splitFunction(text) : [''];
}

export const withArguments = (call: string, inside: string): string =>
  `${call.slice(0, call.indexOf('('))}(${inside})`;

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

export const splitAtSlashes = (text: string): string[] => splitAt(text, (piece) => piece === '/');

/** Joins what was made of each item, unless nothing could be made of one of them. */
export function joinAll(items: (string | undefined)[], separator: string): string | undefined {
  return items.length && !items.includes(undefined) ? items.join(separator) : undefined;
}
