import { respellColor } from '../../colors/respell-color.js';
import { NUMERIC_TYPES } from '../data-types.js';
import { itemsOf, listOf } from '../lists.js';
import type { Alternative, Rule } from '../rule.js';
import { respellBareNumber, withDecimalPoint, withUnitsJoined } from './numbers.js';
import { withoutPasteMarks } from './pasted.js';

/** Anything but ASCII, and the curly quotes around a value. */
const UNUSUAL_CHARACTER = /[^ -~“”‘’]|[\w/][“”‘’][\w.]/;

const takesNumbers = ({ alternatives }: Rule): boolean =>
  alternatives.some((each) => 'type' in each && NUMERIC_TYPES.has(each.type));

const withoutWordBreaks = (text: string): string =>
  text.toLowerCase().replace(/(?<=[a-z])[\s_-]/g, '');

/** `text` in CSS's spelling for one alternative, where no guess is needed. Otherwise as it is. */
export function respell(text: string, alternative: Alternative, rule: Rule): string {
  if ('keyword' in alternative) {
    const { keyword } = alternative;
    return withoutWordBreaks(text) === withoutWordBreaks(keyword) ? keyword : text;
  }
  const { type, multiplier } = alternative;
  const eachItem = (list: string, change: (item: string) => string): string =>
    listOf(itemsOf(list, multiplier).map(change), multiplier);

  if (type === 'color') {
    // Where a number would do as well, `111` is not plainly a colour.
    if (takesNumbers(rule) && /^\d+$/.test(text)) return text;
    return respellColor(text) ?? eachItem(text, (item) => respellColor(item) ?? item);
  }
  if (!NUMERIC_TYPES.has(type)) return text;
  const joined = withUnitsJoined(text);
  // In a list, a comma may be meant to part two items.
  const numbers = multiplier ? joined : withDecimalPoint(joined);
  return eachItem(numbers, (item) => respellBareNumber(item, type));
}

/** The other ways to write `text` that plainly mean the same. They have yet to be checked. */
export function respellings(text: string, rule: Rule): string[] {
  // In an address, a character that looks like another names another file.
  if (text.includes('//') && UNUSUAL_CHARACTER.test(text)) return [];
  const tidy = withoutPasteMarks(text);
  return [...new Set([tidy, ...rule.alternatives.map((each) => respell(tidy, each, rule))])];
}
