import { checkLimit, MAX_TOKENS } from '../../core/limits.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import type { StyleHooks } from '../../style/config.js';
import { valuesOver, type ProviderState } from '../../style/state.js';
import type { Theme } from '../../themes/theme.js';
import { tokensOf, type ValueWithTokens } from './read.js';

function overridesOf({ name, values }: Theme, outer?: ProviderState): TokenMap {
  if (!outer) return new Map();
  const inherited = [...(outer.config.overrides ?? [])].filter(([token]) => !values.has(token));
  return new Map(name === undefined ? [...inherited, ...values] : inherited);
}

/** Lays each axis's value over the theme, in the order in which the axes are written. */
export const axesStyle: StyleHooks = {
  name: 'axes',
  configure(config, theme, outer, axes) {
    const inherited = outer?.config.withoutAxes;
    config.withoutAxes = inherited ? valuesOver(inherited, theme) : config.values;
    config.overrides = overridesOf(theme, outer);
    const name = theme.name ?? outer?.resolvedTheme;
    const values = new Map(config.withoutAxes);
    const lay = (tokens: TokenMap): void =>
      tokens.forEach((text, token) => values.set(token, text));
    for (const { axis, value } of axes?.values() ?? [])
      lay(tokensOf(axis.values.get(value) as ValueWithTokens, name, config.scheme));
    lay(config.overrides);
    checkLimit('The number of tokens', values.size, MAX_TOKENS);
    config.values = values;
  },
};
