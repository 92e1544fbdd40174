import { evaluate } from '../../../values/arithmetic.js';
import { isKnown, known, type Known, type Quantity } from '../../../values/quantity.js';
import { isSize, type Kind } from '../../../values/units.js';
import { asText } from '../../members.js';
import { joinAll, splitAtSlashes, terms } from './terms.js';

/** What a numeric type allows, and what the design tools mean by its shorthands. */
export interface Measure {
  allows: (kind: Kind) => boolean;
  keywords?: RegExp;
  /** As CSS, for the amounts that are not. Nothing refuses the amount. */
  respell?: (quantity: Known) => string | undefined;
  /** It may list a value for each side or corner. */
  hasSides?: boolean;
  /** The fewest values that a slash may part into the two radii of ellipses. */
  ellipseFrom?: number;
}

const WIDTH_KEYWORD = /^(thin|medium|thick)$/i;
const SIZE_KEYWORD =
  /^(auto|none|normal|thin|medium|thick|(x+-)?(small|large)r?|smaller|stretch|-webkit-fill-available|-moz-available|(min|max|fit)-content|(fit-content|minmax|calc-size)\(.*\))$/i;

/** No font size or line is this few pixels, so up to here a number is a multiple. */
export const MAX_MULTIPLE = 4;

const isLength = (kind: Kind): boolean => kind === 'length';
const isTime = (kind: Kind): boolean => kind === 'time';

const bareAs =
  (unit: string) =>
  (quantity: Known): string =>
    quantity.unit ? quantity.css : known(quantity.amount, unit)!.css;

const inPixels = (quantity: Known): string =>
  quantity.amount ? bareAs('px')(quantity) : quantity.css;

const notNegative = (quantity: Known): string | undefined =>
  quantity.amount < 0 ? undefined : inPixels(quantity);

const fromPercent = ({ amount }: Known, unit = ''): string => known(amount / 100, unit)!.css;

function lineHeight(quantity: Known): string | undefined {
  if (quantity.amount < 0) return;
  if (quantity.unit === '%') return fromPercent(quantity);
  return quantity.amount > MAX_MULTIPLE ? inPixels(quantity) : quantity.css;
}

function opacity(quantity: Known): string | undefined {
  const css = quantity.unit ? fromPercent(quantity) : quantity.css;
  const fraction = quantity.unit ? quantity.amount / 100 : quantity.amount;
  return fraction >= 0 && fraction <= 1 ? css : undefined;
}

function duration({ amount, unit, css }: Known): string | undefined {
  if (unit) return css;
  // Seconds or milliseconds would be a guess.
  return amount ? undefined : '0s';
}

export const MEASURES = {
  number: { allows: () => true, keywords: /^(auto|none|normal)$/i },
  // `8px / 2px` is as likely to be a quotient, where the type does not say that it is a radius.
  dimension: {
    allows: () => true,
    keywords: SIZE_KEYWORD,
    respell: inPixels,
    hasSides: true,
    ellipseFrom: 3,
  },
  spacing: { allows: isSize, keywords: /^(auto|normal)$/i, respell: inPixels, hasSides: true },
  // Scales of sizes have negative steps too, for margins.
  sizing: { allows: isSize, keywords: SIZE_KEYWORD, respell: inPixels },
  borderRadius: { allows: isSize, respell: notNegative, hasSides: true, ellipseFrom: 2 },
  borderWidth: { allows: isLength, keywords: WIDTH_KEYWORD, respell: notNegative, hasSides: true },
  fontSize: {
    allows: isSize,
    keywords: /^(medium|(x+-)?(small|large)|smaller|larger|math)$/i,
    respell: notNegative,
  },
  letterSpacing: {
    allows: isSize,
    keywords: /^normal$/i,
    respell: (quantity) =>
      quantity.unit === '%' ? fromPercent(quantity, 'em') : inPixels(quantity),
  },
  lineHeight: { allows: isSize, keywords: /^normal$/i, respell: lineHeight },
  opacity: { allows: (kind) => kind === 'percentage', respell: opacity },
  rotation: { allows: (kind) => kind === 'angle', keywords: /^none$/i, respell: bareAs('deg') },
  // Style Dictionary's own type, which it reads as milliseconds.
  time: { allows: isTime, respell: bareAs('ms') },
  duration: { allows: isTime, keywords: /^auto$/i, respell: duration },
  // The fields of composites. A space keeps them apart from the types that files make up.
  'shadow offset': { allows: isLength, respell: inPixels },
  'blur radius': { allows: isLength, respell: notNegative },
  'line width': { allows: isLength, keywords: WIDTH_KEYWORD, respell: notNegative },
  'time span': {
    allows: isTime,
    respell: (time) => (time.amount < 0 ? undefined : duration(time)),
  },
} satisfies Record<string, Measure>;

export const measureOf = (type: string): Measure | undefined =>
  Object.hasOwn(MEASURES, type) ? MEASURES[type as keyof typeof MEASURES] : undefined;

/** `50% / 10%` is an ellipse to CSS and 5 to arithmetic: neither is safe to assume. */
const isAmbiguous = (term: string, { kind }: Quantity): boolean =>
  kind === 'number' && /(%|em)\s*\/\s*[\d.]+(%|r?em)$/.test(term);

/** One value or calculation as CSS; nothing if it does not suit the measure. */
export function formatTerm(term: string, measure: Measure): string | undefined {
  if (measure.keywords?.test(term)) return term;
  const quantity = evaluate(term);
  if (!quantity || (measure.hasSides && isAmbiguous(term, quantity))) return;
  const { kind, css } = quantity;
  if (kind !== 'number' && kind !== 'unknown' && !measure.allows(kind)) return;
  return isKnown(quantity) && measure.respell ? measure.respell(quantity) : css;
}

function formatSides(text: string, measure: Measure): string | undefined {
  const values = terms(text);
  if (values.length > (measure.hasSides ? 4 : 1)) return;
  return joinAll(
    values.map((term) => formatTerm(term, measure)),
    ' ',
  );
}

/** The values on each side of the slash in `50% 50% / 60% 40%`. A bare number after it divides. */
function radiiIn(text: string, { ellipseFrom }: Measure): string[] | undefined {
  const halves = ellipseFrom ? splitAtSlashes(text) : [];
  if (halves.length !== 2) return;
  const [across, down] = halves.map(terms) as [string[], string[]];
  const { kind, amount } = evaluate(down[0] ?? '') ?? {};
  const count = across.length + down.length;
  const isRadius = kind === 'unknown' ? count > 2 : amount === 0 || (kind && isSize(kind));
  if (isRadius && count >= ellipseFrom!) return halves;
}

export const formatMeasure = (text: string, measure: Measure): string | undefined =>
  joinAll(
    (radiiIn(text, measure) ?? [text]).map((sides) => formatSides(sides, measure)),
    ' / ',
  );

/** A number, a percentage or a calculation, from 0 to 1 once `adjust` has had it. */
export function readFraction(
  value: unknown,
  adjust = (fraction: number): number => fraction,
): number | undefined {
  const quantity = evaluate(asText(value));
  if (!quantity || !isKnown(quantity) || !/^%?$/.test(quantity.unit)) return;
  const fraction = adjust(quantity.unit ? quantity.amount / 100 : quantity.amount);
  return fraction >= 0 && fraction <= 1 ? fraction : undefined;
}
