import { normalize } from '../../core/syntax/characters.js';
import { splitList } from '../../core/syntax/scanner.js';
import { words } from '../values/words.js';
import { checkDataType, type Verdict } from './data-types.js';
import type { Alternative, Rule } from './rule.js';

/** Far more than any value needs, and little enough to store and to check quickly. */
const MAX_LENGTH = 2048;
const MAX_BRACKETS = 64;

function checkAlternative(text: string, alternative: Alternative, rule: Rule): Verdict | undefined {
  if ('keyword' in alternative) {
    const { keyword } = alternative;
    return text.toLowerCase() === keyword.toLowerCase() ? { css: keyword } : undefined;
  }
  const { type, multiplier } = alternative;
  if (!multiplier) return checkDataType(type, text, rule);
  const items = [];
  for (const item of multiplier === '#' ? splitList(text) : words(text)) {
    const verdict = checkDataType(type, item.trim(), rule);
    if (!verdict || 'refusal' in verdict) return verdict;
    items.push(verdict.css);
  }
  return { css: items.join(multiplier === '#' ? ', ' : ' ') };
}

/** Lets a value through only if one of the rule's alternatives recognises all of it. */
export function checkValue(value: string, rule: Rule): Verdict {
  if (value.length > MAX_LENGTH) return { refusal: `is longer than ${MAX_LENGTH} characters` };
  if (value.split(/[([{]/).length > MAX_BRACKETS) return { refusal: 'has too many brackets' };
  const text = normalize(value);
  const verdicts = rule.alternatives.flatMap((each) => checkAlternative(text, each, rule) ?? []);
  return (
    verdicts.find((verdict) => 'css' in verdict) ??
    verdicts[0] ?? { refusal: `does not fit ${rule.syntax}` }
  );
}
