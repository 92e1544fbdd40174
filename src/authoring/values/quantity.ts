import { convert, isSize, kindOf, type Kind } from './units.js';

/** A number with a unit, or a calculation that only the browser can finish. */
export interface Quantity {
  kind: Kind;
  /** As it would stand inside `calc()`. */
  css: string;
  /** Absent from an unfinished calculation, as is `unit`. */
  amount?: number;
  unit?: string;
  /** It took a liberty that design tools allow and CSS does not, such as `4px + 2`. */
  isLoose?: boolean;
}

export type Known = Quantity & { amount: number; unit: string };

export const round = (amount: number, decimals = 4): number => Number(amount.toFixed(decimals));

export const isKnown = (quantity: Quantity): quantity is Known => quantity.amount !== undefined;

export function known(amount: number, unit: string, isLoose?: boolean): Known | undefined {
  const kind = kindOf(unit);
  if (!kind || !Number.isFinite(amount)) return;
  return { kind, css: round(amount) + unit, amount, unit, isLoose };
}

/** The kind of a sum or a comparison; nothing if its members do not go together. */
export function commonKind(quantities: Quantity[]): Kind | undefined {
  const kinds = [...new Set(quantities.map(({ kind }) => kind))];
  if (kinds.includes('unknown')) return 'unknown';
  if (kinds.length === 1) return kinds[0];
  if (kinds.every(isSize)) return 'length-percentage';
}

/** Applies `operate` to the amounts, if all can be put in one unit. A bare number takes that unit. */
export function inOneUnit(
  quantities: Quantity[],
  operate: (...amounts: number[]) => number,
): Known | undefined {
  if (!quantities.every(isKnown)) return;
  const unit = quantities.find(({ unit }) => unit)?.unit ?? '';
  const amounts = quantities.map((each) => convert(each.amount, each.unit || unit, unit) ?? NaN);
  return known(operate(...amounts), unit, !commonKind(quantities));
}

function unfinished(kind: Kind | undefined, css: string): Quantity | undefined {
  return kind && { kind, css };
}

function add(left: Quantity, operator: string, right: Quantity): Quantity | undefined {
  return (
    inOneUnit([left, right], (a, b) => (operator === '+' ? a + b : a - b)) ??
    unfinished(commonKind([left, right]), `${left.css} ${operator} ${right.css}`)
  );
}

/** Design tools give every bare size the unit `px`, even one that is meant as a factor. */
const asFactor = (quantity: Quantity): Quantity | undefined =>
  quantity.unit === 'px' ? known(quantity.amount!, '') : undefined;

function multiply(left: Quantity, right: Quantity): Quantity | undefined {
  if (isKnown(left) && isKnown(right) && !(left.unit && right.unit)) {
    return known(left.amount * right.amount, left.unit || right.unit);
  }
  const css = `${left.css} * ${right.css}`;
  if (left.kind === 'number') return unfinished(right.kind, css);
  if (right.kind === 'number') return unfinished(left.kind, css);
  if (commonKind([left, right]) === 'unknown') return unfinished('unknown', css);
  // Either could be the factor: `16px * 50%` is as likely to mean 8px as 800%.
  if (left.kind === 'percentage' || right.kind === 'percentage') return;
  const [factor, other] = asFactor(right) ? [asFactor(right), left] : [asFactor(left), right];
  const product = factor && multiply(other, factor);
  return product && { ...product, isLoose: true };
}

function divide(left: Quantity, right: Quantity): Quantity | undefined {
  if (right.amount === 0) return;
  if (isKnown(left) && isKnown(right)) {
    if (!right.unit) return known(left.amount / right.amount, left.unit);
    const divisor = convert(right.amount, right.unit, left.unit);
    if (divisor) return known(left.amount / divisor, '', true);
  }
  const css = `${left.css} / ${right.css}`;
  if (right.kind === 'number') return unfinished(left.kind, css);
  if (commonKind([left, right]) === 'unknown') return unfinished('unknown', css);
  const factor = asFactor(right);
  const quotient = factor && divide(left, factor);
  return quotient && { ...quotient, isLoose: true };
}

/** Nothing if the units do not go together, or the result is not finite. */
export function operate(left: Quantity, operator: string, right: Quantity): Quantity | undefined {
  if (operator === '*') return multiply(left, right);
  if (operator === '/') return divide(left, right);
  if (operator === '^') return inOneUnit([left, right], Math.pow);
  return add(left, operator, right);
}
