import { bestOf, fit, MAX_LENGTH } from './fit.js';
import type { Rule } from './rule.js';
import { exampleValue, likelyValue } from './spelling/advice.js';
import { respellings } from './spelling/respell.js';
import type { Verdict } from './verdict.js';

function withAdvice(text: string, rule: Rule, reason: string | undefined): string {
  const refusal = reason ?? `does not fit ${rule.syntax}`;
  const likely = likelyValue(text, rule);
  if (likely) return `${refusal}; did you mean ${likely}?`;
  const example = !reason && exampleValue(rule);
  return example ? `${refusal}; write it like ${example}` : refusal;
}

/** Takes a value as it is, or in the spelling that it plainly means, or says what would pass. */
export function checkValue(value: string, rule: Rule): Verdict {
  const asTyped = fit(value, rule);
  if (asTyped && ('css' in asTyped || value.length > MAX_LENGTH)) return asTyped;
  const respelled = respellings(value, rule).map((each) => fit(each, rule));
  const verdict = bestOf([asTyped, ...respelled]);
  if (verdict && 'css' in verdict) return verdict;
  return { refusal: withAdvice(value, rule, verdict?.refusal) };
}
