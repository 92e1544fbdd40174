import { evaluate } from '../values/arithmetic.js';
import { isKnown, known, type Known, type Quantity } from '../values/quantity.js';
import { convert } from '../values/units.js';
import type { Restrictions, Verdict } from './types.js';

/** Every browser's default. Unlike an `em`, a `rem` cannot grow by nesting. */
const PIXELS_PER_REM = 16;
const REM_LENGTH = /(?<![\d.])([\d.]+(?:e[+-]?\d+)?)rem\b/gi;

/** Without this, 2.01 seconds would be less than 2,010 milliseconds. */
export const withoutNoise = (amount: number): number => Number(amount.toPrecision(14));

/** How far a quantity is above a bound; nothing if that depends on the page. */
export function excess({ amount, unit }: Known, bound: Known): number | undefined {
  // Zero, and which side of it an amount is on, are the same in every unit.
  const unitsMatter = Math.sign(amount) * Math.sign(bound.amount) > 0;
  const comparable = unitsMatter ? convert(amount, unit, bound.unit) : amount;
  if (comparable !== undefined) return withoutNoise(comparable) - withoutNoise(bound.amount);
}

export const inPixels = (quantity: Known): Known =>
  (quantity.unit === 'rem' && known(quantity.amount * PIXELS_PER_REM, 'px')) || quantity;

/** A calculation that mixes `rem` with fixed units is finished in pixels. */
function finished(quantity: Quantity): Known | undefined {
  if (isKnown(quantity)) return quantity;
  const result = evaluate(
    quantity.css.replace(REM_LENGTH, (_, rems: string) => `${Number(rems) * PIXELS_PER_REM}px`),
  );
  if (result && isKnown(result)) return result;
}

export function checkBounds(quantity: Quantity, { min, max }: Restrictions): Verdict {
  if (!min && !max) return { css: quantity.css };
  const result = finished(quantity);
  const sides = [
    [min, 'minimum', -1],
    [max, 'maximum', 1],
  ] as const;
  for (const [bound, name, sign] of sides) {
    if (!bound) continue;
    const over = result && excess(inPixels(result), inPixels(bound));
    if (over === undefined) return { refusal: `cannot be compared with the ${name}, ${bound.css}` };
    if (over * sign > 0) return { refusal: `is past the ${name}, ${bound.css}` };
  }
  // A browser may round its way through a calculation to another result than the one checked.
  const isCalculation = result && quantity.css.includes('(');
  return { css: isCalculation ? withoutNoise(result.amount) + result.unit : quantity.css };
}
