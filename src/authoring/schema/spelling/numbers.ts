import { evaluate } from '../../values/arithmetic.js';
import { kindOf } from '../../values/units.js';
import { withoutNoise } from '../bounds.js';
import { NUMERIC_TYPES } from '../data-types.js';
import { editDistance } from '../../../core/nearest-name.js';

const UNIT_NAMES: [unit: string, names: RegExp][] = [
  ['px', /^pixels?$/],
  ['pt', /^(pts|points?)$/],
  ['rem', /^rems$/],
  ['%', /^(percent|pct)$/],
  ['s', /^sec(ond)?s?$/],
  ['ms', /^(m|milli)sec(ond)?s?$/],
  ['deg', /^([°º]|degs|degrees?)$/],
  ['turn', /^turns$/],
];

const WORD_AFTER_NUMBER = /(?<=\d)\.?\s*([a-z]+|[%°º])(?![\w(])/g;
/** Before exactly three digits, a comma may as well mark thousands. */
const DECIMAL_COMMA = /^([+-]?(?:0|\d+(?!,\d{3}(?!\d)))),(?=\d+[a-z%]*$)/;
const EMPTY_FRACTION = /^([+-]?\d+)\.0*$/;
const NUMBER_AND_WORD = /^([+-]?[\d.]+) ?([a-z ]+)$/;
const COMMON_UNITS = ['px', 'rem', 'ms', 'deg'];
/** A bare number below these is more likely in `rem` or seconds than in pixels or milliseconds. */
const LIKELY_REMS = 4;
const LIKELY_SECONDS = 10;

/** Joins each number to its unit, as CSS spells that: `12 pixels` is `12px`. */
export const withUnitsJoined = (text: string): string =>
  text.toLowerCase().replace(WORD_AFTER_NUMBER, (match, word: string) => {
    const unit = UNIT_NAMES.find(([, names]) => names.test(word))?.[0] ?? word;
    return kindOf(unit) ? unit : match;
  });

export const withDecimalPoint = (text: string): string => text.replace(DECIMAL_COMMA, '$1.');

/** `3.0` is an integer, and zero is the same in every unit. */
export function respellBareNumber(text: string, type: string): string {
  const number = text.replace(EMPTY_FRACTION, '$1');
  return number === '0' ? number + NUMERIC_TYPES.get(type)!.unit : number;
}

function withLikelyUnits(amount: number, unit: string): string[] {
  const size = Math.abs(amount);
  const inOwnUnit = amount + unit;
  if (unit === 'px' && size < LIKELY_REMS && size % 1) return [`${amount}rem`, inOwnUnit];
  if (unit === 'ms' && size < LIKELY_SECONDS) return [`${amount}s`, inOwnUnit];
  if (unit === '%' && size < 1) return [`${withoutNoise(amount * 100)}%`, inOwnUnit];
  return [inOwnUnit];
}

/** As in `16pxx`, `16px px` or `0.5rme`. */
function withUnitMended(text: string): string[] {
  const [, amount, word] = NUMBER_AND_WORD.exec(text) ?? [];
  // A real unit of another kind is no slip.
  if (!word || kindOf(word)) return [];
  return COMMON_UNITS.filter((unit) => word.startsWith(unit) || editDistance(word, unit) === 1).map(
    (unit) => amount + unit,
  );
}

/** What may have been meant, the likeliest first. */
export function guessNumbers(text: string, type: string): string[] {
  const { unit } = NUMERIC_TYPES.get(type)!;
  const readings = [text.replace(/,(?=\d{3}(?!\d))/g, ''), text.replace(/(?<=\d),(?=\d)/g, '.')];
  return readings.flatMap((reading) => {
    const quantity = evaluate(reading);
    if (!quantity) return [reading, ...withUnitMended(reading)];
    if (quantity.unit === '') return withLikelyUnits(quantity.amount!, unit);
    if (quantity.unit === '%' && type === 'number')
      return [`${withoutNoise(quantity.amount! / 100)}`];
    if (quantity.unit === 'em') return [quantity.css, `${quantity.amount}rem`];
    return [quantity.css];
  });
}
