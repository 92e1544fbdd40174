import type { Report } from '../core/errors.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';

/** Gives further tokens for one token of a theme. */
export type CalculateVariants = (name: string, value: string) => ThemeTokens | null | undefined;

const OPACITIES = Object.entries({
  primary: 'f2',
  secondary: '99',
  tertiary: '4d',
  quaternary: '17',
});

function alphaVariants(name: string, value: string): [string, string][] {
  if (!/^#([\da-f]{3}){1,2}$/i.test(value)) return [];
  const color = value.length < 7 ? value.replace(/\w/g, '$&$&') : value;
  return OPACITIES.map(([level, alpha]) => [`${name}-alpha_${level}`, color + alpha]);
}

/** The values and their variants. A value that the theme gives itself wins over a variant. */
export function withVariants(
  values: TokenMap,
  report: Report,
  calculate?: CalculateVariants,
): TokenMap {
  const all = new Map(values);
  for (const [name, value] of values) {
    const variants = calculate
      ? flattenTokens(calculate(name, value), report)
      : alphaVariants(name, value);
    for (const [variant, text] of variants) if (!all.has(variant)) all.set(variant, text);
  }
  return all;
}
