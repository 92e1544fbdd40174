import { checkLimit, MAX_TOKENS } from '../../core/limits.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import type { Styling } from '../../style/config.js';
import { valuesOver, type Look } from '../../style/state.js';
import type { Theme } from '../../themes/theme.js';
import { tokensOf, type ValueWithTokens } from './read.js';

declare module '../../style/config.js' {
  interface StyleInput {
    /** The values before any axis was laid over them, which is what an inner provider starts from. */
    withoutAxes?: TokenMap;
    /** The tokens that inner providers were given outright. No axis changes them. */
    overrides?: TokenMap;
  }
}

function overridesOf({ name, values }: Theme, outer?: Look): TokenMap {
  if (!outer) return new Map();
  const inherited = [...(outer.input.overrides ?? [])].filter(([token]) => !values.has(token));
  return new Map(name === undefined ? [...inherited, ...values] : inherited);
}

/** Lays each axis's value over the theme, in the order in which the axes are written. */
export const axesStyling: Styling = {
  name: 'axes',
  beforeStyling(input, theme, { outer, axes }) {
    const inherited = outer?.input.withoutAxes;
    input.withoutAxes = inherited ? valuesOver(inherited, theme) : input.values;
    input.overrides = overridesOf(theme, outer);
    const name = theme.name ?? outer?.resolvedTheme;
    const values = new Map(input.withoutAxes);
    const lay = (tokens: TokenMap): void =>
      tokens.forEach((text, token) => values.set(token, text));
    for (const { axis, value } of axes?.values() ?? [])
      lay(tokensOf(axis.values.get(value) as ValueWithTokens, name, input.scheme));
    lay(input.overrides);
    checkLimit('The number of tokens', values.size, MAX_TOKENS);
    input.values = values;
  },
};
