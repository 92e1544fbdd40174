import { Cache } from '../core/cache.js';
import type { Report } from '../core/errors.js';
import { flattenTokens, type ThemeTokens, type TokenMap } from '../core/tokens/flatten.js';

/** Returns further tokens for one token of a theme. */
export type CalculateVariants = (name: string, value: string) => ThemeTokens | null | undefined;

const LEVELS = ['primary', 'secondary', 'tertiary', 'quaternary'];
const ALPHAS = ['f2', '99', '4d', '17'];

/** The names are cached, because themes share them and a map looks up a known string faster. */
const variantNames = new Cache<string[]>(1000);

function addAlphaVariants(all: Map<string, string>, name: string, value: string): void {
  if (!/^#([\da-f]{3}){1,2}$/i.test(value)) return;
  const color = value.length < 7 ? value.replace(/\w/g, '$&$&') : value;
  const names =
    variantNames.get(name) ??
    variantNames.obtain(name, () => LEVELS.map((level) => `${name}-alpha_${level}`));
  names.forEach((variant, index) => all.has(variant) || all.set(variant, color + ALPHAS[index]));
}

/** Adds each value's variants. A token that the theme gives itself wins over a variant. */
export function withVariants(
  values: TokenMap,
  report: Report,
  calculate?: CalculateVariants,
): TokenMap {
  const all = new Map(values);
  values.forEach((value, name) => {
    if (!calculate) return addAlphaVariants(all, name, value);
    for (const [variant, text] of flattenTokens(calculate(name, value), report))
      if (!all.has(variant)) all.set(variant, text);
  });
  return all;
}
