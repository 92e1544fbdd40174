import { quote } from '../../core/syntax/characters.js';
import { components } from '../../core/syntax/scanner.js';
import { urlIn } from '../../core/syntax/urls.js';
import { isColor } from '../colors/read-color.js';
import { evaluate } from '../values/arithmetic.js';
import { fontNames, formatFontName } from '../values/font-family.js';
import { isKnown, type Known, type Quantity } from '../values/quantity.js';
import { convert, type Kind } from '../values/units.js';

/** The CSS to let through, or why a value of the right type is not allowed. */
export type Verdict = { css: string } | { refusal: string };

export interface Restrictions {
  min?: Known;
  max?: Known;
  origins: string[];
}

/** Gives nothing for a value of another type. */
type Check = (text: string, restrictions: Restrictions) => Verdict | undefined;

interface NumericType {
  kinds: Kind[];
  /** That of a bound that is written without one. */
  unit: string;
}

export const NUMERIC_TYPES = new Map<string, NumericType>([
  ['number', { kinds: ['number'], unit: '' }],
  ['integer', { kinds: ['number'], unit: '' }],
  ['length', { kinds: ['length'], unit: 'px' }],
  ['percentage', { kinds: ['percentage'], unit: '%' }],
  ['length-percentage', { kinds: ['length', 'percentage', 'length-percentage'], unit: 'px' }],
  ['time', { kinds: ['time'], unit: 'ms' }],
  ['angle', { kinds: ['angle'], unit: 'deg' }],
]);

/** With no `/`, `:` or escape, a name cannot spell another site's address either. */
const FONT_NAME = /^(["']?)[\p{L}\p{N}_.-][\p{L}\p{M}\p{N} _.&+'-]*\1$/u;
const NOT_A_FONT = /^(inherit|initial|unset|revert(-layer)?)$/i;

/** Without this, 2.01 seconds would be less than 2,010 milliseconds. */
const withoutNoise = (amount: number): number => Number(amount.toPrecision(14));

/** How far a quantity is above a bound; nothing if that depends on the page. */
export function excess({ amount, unit }: Known, bound: Known): number | undefined {
  // Zero, and which side of it an amount is on, are the same in every unit.
  const unitsMatter = Math.sign(amount) * Math.sign(bound.amount) > 0;
  const comparable = unitsMatter ? convert(amount, unit, bound.unit) : amount;
  if (comparable !== undefined) return withoutNoise(comparable) - withoutNoise(bound.amount);
}

function checkBounds(quantity: Quantity, { min, max }: Restrictions): Verdict {
  const sides = [
    [min, 'minimum', -1],
    [max, 'maximum', 1],
  ] as const;
  for (const [bound, name, sign] of sides) {
    if (!bound) continue;
    const over = isKnown(quantity) ? excess(quantity, bound) : undefined;
    if (over === undefined) return { refusal: `cannot be compared with the ${name}, ${bound.css}` };
    if (over * sign > 0) return { refusal: `is past the ${name}, ${bound.css}` };
  }
  // A browser may round its way through a calculation to another result than the one checked.
  const isBoundedCalculation = (min ?? max) && isKnown(quantity) && quantity.css.includes('(');
  return {
    css: isBoundedCalculation ? withoutNoise(quantity.amount) + quantity.unit : quantity.css,
  };
}

function checkNumeric(type: string, text: string, restrictions: Restrictions): Verdict | undefined {
  const { kinds } = NUMERIC_TYPES.get(type)!;
  if (type === 'integer' && !/^[+-]?\d+$/.test(text)) return;
  const quantity = evaluate(text);
  if (!quantity || quantity.isLoose) return;
  const isZeroLength = kinds.includes('length') && Number(text) === 0;
  if (isZeroLength || kinds.includes(quantity.kind)) return checkBounds(quantity, restrictions);
}

/** Only fixed colours, so that whatever passes can go on to `createThemes` or `contrast`. */
const checkColor: Check = (css) => (isColor(css) ? { css } : undefined);

const checkFontFamily: Check = (text) => {
  const names = fontNames(text);
  const isName = (name: string): boolean =>
    FONT_NAME.test(name) && !NOT_A_FONT.test(name) && !evaluate(name);
  if (names.length && names.every(isName)) return { css: names.map(formatFontName).join(', ') };
};

/** The address is written anew from its parts, so that what was checked is what is fetched. */
const checkUrl: Check = (text, { origins }) => {
  const isFunction = /^url\(.*\)$/is.test(text) && components(text).length === 1;
  const address = isFunction ? urlIn(text) : text;
  if (!address || !URL.canParse(address)) {
    return isFunction ? { refusal: 'is not a whole address, with its origin' } : undefined;
  }
  const { href, origin, protocol, username, password } = new URL(address);
  if (!protocol.startsWith('http') || username || password || !origins.includes(origin)) {
    return { refusal: `is not an address on ${origins.join(' or ')}` };
  }
  if (isFunction || !/[\s"'()]/.test(text)) return { css: `url(${quote(href)})` };
};

const CHECKS = new Map<string, Check>([
  ['color', checkColor],
  ['font-family', checkFontFamily],
  ['url', checkUrl],
]);

export const isDataType = (type: string): boolean => CHECKS.has(type) || NUMERIC_TYPES.has(type);

export function checkDataType(
  type: string,
  text: string,
  restrictions: Restrictions,
): Verdict | undefined {
  const check = CHECKS.get(type);
  return check ? check(text, restrictions) : checkNumeric(type, text, restrictions);
}
