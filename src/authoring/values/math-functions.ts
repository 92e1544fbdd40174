import { commonKind, inOneUnit, type Quantity } from './quantity.js';

interface MathFunction {
  /** How many arguments it takes. */
  counts: readonly [min: number, max: number];
  apply: (...amounts: number[]) => number;
  /** Browsers have it too, and can finish it. */
  isCss?: boolean;
}

const MAX_ARGUMENTS = 32;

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
  } satisfies Record<string, MathFunction>),
);

export const isMathFunction = (name: string): boolean => FUNCTIONS.has(name);

/** Nothing if the arguments do not suit the function. */
export function call(name: string, inputs: Quantity[]): Quantity | undefined {
  const { counts, apply, isCss } = FUNCTIONS.get(name)!;
  if (inputs.length < counts[0] || inputs.length > counts[1]) return;
  const result = inOneUnit(inputs, apply);
  if (result) return { ...result, isLoose: result.isLoose || !isCss };
  const kind = commonKind(inputs);
  const cssRounds = name === 'round' && inputs.length === 2;
  if (kind && (isCss || cssRounds)) {
    return { kind, css: `${name}(${inputs.map(({ css }) => css).join(', ')})` };
  }
}
