import { quote } from '../../core/syntax/characters.js';
import { components } from '../../core/syntax/scanner.js';
import { urlIn } from '../../core/syntax/urls.js';
import { isColor, readColor } from '../colors/read-color.js';
import { evaluate } from '../values/arithmetic.js';
import { fontNames, formatFontName } from '../values/font-family.js';
import type { Kind } from '../values/units.js';
import { checkBounds, withoutNoise } from './bounds.js';
import type { Restrictions, Verdict } from './types.js';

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

function checkNumeric(type: string, text: string, restrictions: Restrictions): Verdict | undefined {
  const { kinds } = NUMERIC_TYPES.get(type)!;
  if (type === 'integer' && !/^[+-]?\d+$/.test(text)) return;
  const quantity = evaluate(text);
  if (!quantity || quantity.isLoose) return;
  const isZeroLength = kinds.includes('length') && Number(text) === 0;
  if (isZeroLength || kinds.includes(quantity.kind)) return checkBounds(quantity, restrictions);
}

/** Only fixed colours, so that whatever passes can go on to `createThemes` or `contrast`. */
const checkColor: Check = (css, { minAlpha }) => {
  if (!isColor(css)) return;
  if (!minAlpha || readColor(css)!.alpha >= minAlpha) return { css };
  return {
    refusal: `is too transparent: it must be at least ${withoutNoise(minAlpha * 100)}% opaque`,
  };
};

const checkFontFamily: Check = (text) => {
  // Put in quotes, `sans serif` would name a font that nobody has.
  const names = fontNames(text).map((name) => name.replace(/^sans serif$/i, 'sans-serif'));
  const isName = (name: string): boolean =>
    FONT_NAME.test(name) && !NOT_A_FONT.test(name) && !evaluate(name);
  if (names.length && names.every(isName)) return { css: names.map(formatFontName).join(', ') };
};

/**
 * Any word is a relative address, so a bare one needs a slash or a file's ending. One that starts
 * with an allowed host has lost its scheme, and would name a folder of that name.
 */
const looksLikePath = (text: string, origins: string[]): boolean =>
  /\/|\.[a-z]/i.test(text) && !origins.some((origin) => origin.endsWith(`//${text.split('/')[0]}`));

/** The address is written anew from its parts, so that what was checked is what is fetched. */
const checkUrl: Check = (text, restrictions) => {
  const { origins } = restrictions;
  const isFunction = /^url\(.*\)$/is.test(text) && components(text).length === 1;
  const address = isFunction ? urlIn(text) : text;
  const base = isFunction || looksLikePath(text, origins) ? restrictions.base : undefined;
  if (!address || !URL.canParse(address, base)) {
    return isFunction ? { refusal: 'is not a whole address, with its origin' } : undefined;
  }
  const { href, origin, protocol, username, password } = new URL(address, base);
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
