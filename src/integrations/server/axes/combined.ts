import type { TokenMap } from '../../../core/tokens/flatten.js';
import { tokensOf, type ValueWithTokens } from '../../../features/axes/read.js';
import type { StyleHooks } from '../../../style/config.js';
import type { ProviderState } from '../../../style/state.js';
import { createStyle } from '../../../style/style.js';
import { overAxisLimit } from '../limits.js';
import type { Provider } from '../provider.js';
import { axisCases } from './choose.js';

/* The cascade cannot carry some axes, so each combination of their values is rendered. */

/** A value counts twice if both storage and a media query can lead to it. */
const MAX_COMBINATIONS = 64;

/** A plugin may read any token, and only another render shows whether it did. */
export function axesReadByPlugins(state: ProviderState, names: string[]): string[] {
  const { config, style, axes, resolvedTheme, scheme } = state;
  if (!config.options.plugins?.length) return [];
  const withoutTokens: StyleHooks = {
    name: 'without tokens',
    beforeFill: (filling) => void (filling.published = ''),
  };
  const hooks = [...config.hooks, withoutTokens];
  const rulesWith = (tokens: TokenMap): string => {
    const values = new Map([...config.values, ...tokens]);
    const standIns = { style, standIn: () => '0' };
    return createStyle('', { ...config, hooks, values }, standIns).pieces.join('');
  };
  const usual = rulesWith(new Map());
  return names.filter((name) => {
    // Each token of the axis gets a text that is not its usual one.
    const others = [...axes!.get(name)!.axis.values.values()]
      .flatMap((value) => [...tokensOf(value as ValueWithTokens, resolvedTheme, scheme)])
      .map(([token, text]) => [token, config.values.has(token) ? 'other' : text] as const);
    return rulesWith(new Map(others)) !== usual;
  });
}

/** Adds axes to `combined` for as long as there is room, and returns whether it has added any. */
export function combineAxes(provider: Provider, combined: Set<string>, axes: string[]): boolean {
  const { size } = combined;
  for (const axis of axes) {
    const count = [...new Set(combined).add(axis)].reduce(
      (product, name) => product * axisCases(provider, name).length,
      1,
    );
    if (count <= MAX_COMBINATIONS) combined.add(axis);
    else
      overAxisLimit(
        provider,
        [axis],
        'combinations of axes that a plugin or an at-rule reads',
        MAX_COMBINATIONS,
      );
  }
  return combined.size > size;
}
