import { normalize } from '../../core/syntax/characters.js';
import { checkDataType } from './data-types.js';
import { itemsOf, listOf } from './lists.js';
import type { Alternative, Rule } from './rule.js';
import type { Verdict } from './types.js';

/** Far more than any value needs, and little enough to store and to check quickly. */
export const MAX_LENGTH = 2048;
const MAX_BRACKETS = 64;
const TOO_LONG = { refusal: `is longer than ${MAX_LENGTH} characters` };

/** The first that lets a value through, or else the first. */
export const bestOf = (verdicts: (Verdict | undefined)[]): Verdict | undefined =>
  verdicts.find((verdict) => verdict && 'css' in verdict) ?? verdicts.find(Boolean);

function fitAlternative(text: string, alternative: Alternative, rule: Rule): Verdict | undefined {
  if ('keyword' in alternative) {
    const { keyword } = alternative;
    return text.toLowerCase() === keyword.toLowerCase() ? { css: keyword } : undefined;
  }
  const { type, multiplier } = alternative;
  const items = [];
  for (const item of itemsOf(text, multiplier)) {
    const verdict = checkDataType(type, item, rule);
    if (!verdict || 'refusal' in verdict) return verdict;
    items.push(verdict.css);
  }
  if (items.length) return { css: listOf(items, multiplier) };
}

/** Gives the list's own spelling, since CSS ignores the case of a font's name or a colour. */
function amongListed(value: string, listed: string[]): Verdict {
  const css = listed.includes(value)
    ? value
    : listed.find((each) => each.toLowerCase() === value.toLowerCase());
  return css ? { css } : { refusal: `is not one of ${listed.join(' | ')}` };
}

/**
 * The one gate for every value, as typed or respelled: one of the rule's alternatives must
 * recognise all of it. Gives nothing if none does.
 */
export function fit(value: string, rule: Rule): Verdict | undefined {
  if (value.length > MAX_LENGTH) return TOO_LONG;
  if (value.split(/[([{]/).length > MAX_BRACKETS) return { refusal: 'has too many brackets' };
  const text = normalize(value);
  const verdict = bestOf(rule.alternatives.map((each) => fitAlternative(text, each, rule)));
  if (!verdict || 'refusal' in verdict) return verdict;
  // Quotes and a base make a value longer, and what is let through must pass a second check.
  if (verdict.css.length > MAX_LENGTH) return TOO_LONG;
  return rule.oneOf ? amongListed(verdict.css, rule.oneOf) : verdict;
}
