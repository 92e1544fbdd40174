import { commonKind, inOneUnit, isKnown, known, type Quantity } from './quantity.js';
import { convert } from './units.js';

interface MathFunction {
  /** How many arguments it takes. */
  counts: readonly [min: number, max: number];
  apply: (...amounts: number[]) => number;
  /** Browsers have it too, and can finish it. */
  isCss?: boolean;
  /** Its result has no unit, whatever its arguments have. */
  givesNumber?: boolean;
}

const MAX_ARGUMENTS = 32;

const ofNumber = (apply: (amount: number) => number): MathFunction => ({
  counts: [1, 1],
  apply,
  givesNumber: true,
});

/** CSS's own, and those of the formulas in Penpot and Tokens Studio. */
const FUNCTIONS = new Map<string, MathFunction>(
  Object.entries({
    calc: { counts: [1, 1], apply: (value) => value, isCss: true },
    min: { counts: [1, MAX_ARGUMENTS], apply: Math.min, isCss: true },
    max: { counts: [1, MAX_ARGUMENTS], apply: Math.max, isCss: true },
    clamp: {
      counts: [3, 3],
      apply: (least, value, most) => Math.max(least, Math.min(value, most)),
      isCss: true,
    },
    abs: { counts: [1, 1], apply: Math.abs },
    ceil: { counts: [1, 1], apply: Math.ceil },
    floor: { counts: [1, 1], apply: Math.floor },
    round: { counts: [1, 2], apply: (value, step = 1) => Math.round(value / step) * step },
    roundto: {
      counts: [1, 2],
      apply: (value, decimals = 0) => Math.round(value * 10 ** decimals) / 10 ** decimals,
    },
    pow: { counts: [2, 2], apply: Math.pow },
    sqrt: { counts: [1, 1], apply: Math.sqrt },
    cbrt: { counts: [1, 1], apply: Math.cbrt },
    trunc: { counts: [1, 1], apply: Math.trunc },
    hypot: { counts: [1, MAX_ARGUMENTS], apply: Math.hypot },
    mod: { counts: [2, 2], apply: (value, step) => value - step * Math.floor(value / step) },
    rem: { counts: [2, 2], apply: (value, step) => value % step },
    sign: ofNumber(Math.sign),
    exp: ofNumber(Math.exp),
    expm1: ofNumber(Math.expm1),
    log: {
      counts: [1, 2],
      apply: (value, base = Math.E) => Math.log(value) / Math.log(base),
      givesNumber: true,
    },
    ln: ofNumber(Math.log),
    lg: ofNumber(Math.log10),
    log10: ofNumber(Math.log10),
    log2: ofNumber(Math.log2),
    log1p: ofNumber(Math.log1p),
    sin: ofNumber(Math.sin),
    cos: ofNumber(Math.cos),
    tan: ofNumber(Math.tan),
    asin: ofNumber(Math.asin),
    acos: ofNumber(Math.acos),
    atan: ofNumber(Math.atan),
    atan2: { counts: [2, 2], apply: Math.atan2, givesNumber: true },
    sinh: ofNumber(Math.sinh),
    cosh: ofNumber(Math.cosh),
    tanh: ofNumber(Math.tanh),
    asinh: ofNumber(Math.asinh),
    acosh: ofNumber(Math.acosh),
    atanh: ofNumber(Math.atanh),
  } satisfies Record<string, MathFunction>),
);

export const isMathFunction = (name: string): boolean => FUNCTIONS.has(name);

/** An angle counts in radians. `px` is dropped, since design tools give it to every bare size. */
function asNumber(quantity: Quantity): number {
  if (!isKnown(quantity)) return NaN;
  const { amount, unit } = quantity;
  return unit === '' || unit === 'px' ? amount : (convert(amount, unit, 'rad') ?? NaN);
}

/** Nothing if the arguments do not suit the function. */
export function call(name: string, inputs: Quantity[]): Quantity | undefined {
  const { counts, apply, isCss, givesNumber } = FUNCTIONS.get(name)!;
  if (inputs.length < counts[0] || inputs.length > counts[1]) return;
  if (givesNumber) return known(apply(...inputs.map(asNumber)), '', true);
  const result = inOneUnit(inputs, apply);
  if (result) return { ...result, isLoose: result.isLoose || !isCss };
  const kind = commonKind(inputs);
  const cssRounds = name === 'round' && inputs.length === 2;
  if (kind && (isCss || cssRounds)) {
    return { kind, css: `${name}(${inputs.map(({ css }) => css).join(', ')})` };
  }
}
