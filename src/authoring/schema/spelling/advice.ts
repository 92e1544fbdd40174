import { quote } from '../../../core/syntax/characters.js';
import { splitList } from '../../../core/syntax/scanner.js';
import { words } from '../../values/words.js';
import { NUMERIC_TYPES } from '../data-types.js';
import { fit } from '../fit.js';
import { listOf } from '../lists.js';
import { nearMisses } from '../../../core/nearest-name.js';
import type { Alternative, Rule } from '../rule.js';
import { guessColors } from './colors.js';
import { guessNumbers } from './numbers.js';
import { declaredValue, withoutPasteMarks } from './pasted.js';
import { respell } from './respell.js';

/** The address with what it lacks of an allowed origin, and in a `url()` that can hold any text. */
function guessAddresses(text: string, origins: string[]): string[] {
  const address = text.replace(/^url\s*\(\s*["']?|["']?\)$|^<|>$/gi, '').trim();
  // A quote inside means that there is more here than an address.
  if (address.includes('"')) return [];
  const withoutScheme = address.replace(/^(https?:)?\/\//i, '');
  return origins.map((origin) => {
    const start = withoutScheme.startsWith('/') ? origin : `${new URL(origin).protocol}//`;
    return `url(${quote(start + withoutScheme)})`;
  });
}

/** Nobody types more, and a message should not repeat more. */
const MAX_GUESSED_LENGTH = 200;

const EXAMPLES = new Map([
  ['color', '#2563eb'],
  ['font-family', 'Inter, sans-serif'],
  ['number', '1.5'],
  ['integer', '2'],
  ['length', '12px'],
  ['length-percentage', '12px'],
  ['percentage', '50%'],
  ['time', '200ms'],
  ['angle', '45deg'],
]);

function firstToPass(candidates: string[], rule: Rule): string | undefined {
  for (const candidate of candidates) {
    const verdict = fit(candidate, rule);
    if (verdict && 'css' in verdict) return verdict.css;
  }
}

function guessItems(text: string, type: string, rule: Rule): string[] {
  if (type === 'color') return guessColors(text);
  if (type === 'font-family') return [text.replace(/"/g, '').replace(/[;、]/g, ',')];
  if (type === 'url') return guessAddresses(text, rule.origins);
  return NUMERIC_TYPES.has(type) ? guessNumbers(text, type) : [];
}

function guesses(typed: string, alternative: Alternative, rule: Rule): string[] {
  const text = respell(typed, alternative, rule);
  if ('keyword' in alternative) return nearMisses(text, [alternative.keyword]);
  const { type, multiplier } = alternative;
  const asOneItem = [text, ...guessItems(text, type, rule)];
  if (!multiplier) return asOneItem;
  const items = splitList(text)
    .flatMap(words)
    .map((item) => firstToPass([item, ...guessItems(item, type, rule)], rule) ?? item);
  return [...asOneItem, listOf(items, multiplier)];
}

/** A value that passes, and is probably what `text` was meant to be. */
export function likelyValue(text: string, rule: Rule): string | undefined {
  if (text.length > MAX_GUESSED_LENGTH) return;
  const value = withoutPasteMarks(declaredValue(withoutPasteMarks(text)));
  return firstToPass(
    rule.alternatives.flatMap((each) => guesses(value, each, rule)),
    rule,
  );
}

/** Any value that passes, to show the form. A keyword needs none: the syntax shows it. */
export function exampleValue(rule: Rule): string | undefined {
  const { alternatives, min, max, origins } = rule;
  const examples = [
    rule.oneOf?.[0],
    ...alternatives.map((each) => 'type' in each && EXAMPLES.get(each.type)),
    max?.css,
    min?.css,
    ...origins.map((origin) => `${origin}/logo.png`),
  ];
  return firstToPass(
    examples.filter((example) => typeof example === 'string'),
    rule,
  );
}
