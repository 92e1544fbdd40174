import { onePer } from '../../core/cache.js';
import { ThemeError, type Report } from '../../core/errors.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import { arePlain } from '../../core/tokens/safety.js';
import type { ProviderState } from '../../style/state.js';
import { builtInOf } from '../../style/publish-tokens.js';
import { withVariants } from '../../themes/variants.js';
import { tokensOf, type ValueWithTokens } from './read.js';

/*
 * A server cannot write every combination of axes. It writes the tokens without the axes that are
 * open, and then each of their values as a layer of custom properties, which the cascade combines.
 */

/** A provider's tokens, taken apart. Where one refers to a token of a layer, it holds a marker. */
export interface Layers {
  base: TokenMap;
  /** By axis, and then by value. */
  layers: Map<string, Map<string, TokenMap>>;
  /** The tokens that a layer sets. A marker holds a place in this list. */
  names: string[];
}

export const markerFor = (index: number): string => `tp-axis-token-${index}-`;
export const MARKERS = /tp-axis-token-(\d+)-/g;

/** Sets a layer's token apart from the token of that name, to which it may refer. */
const IN_LAYER = 'tp-layer-';

function rawLayersOf(
  { config, axes, resolvedTheme, scheme }: ProviderState,
  visitorAxisNames: string[],
): Omit<Layers, 'names'> {
  const base = new Map(config.withoutAxes);
  const layers = new Map<string, Map<string, Map<string, string>>>();
  const settle = (text: string, token: string): void => {
    base.set(token, text);
    for (const values of layers.values()) for (const layer of values.values()) layer.delete(token);
  };
  axes!.forEach(({ axis, value }, name) => {
    const tokensFor = (each: string): Map<string, string> =>
      new Map(tokensOf(axis.values.get(each) as ValueWithTokens, resolvedTheme, scheme));
    if (visitorAxisNames.includes(name))
      layers.set(name, new Map([...axis.values.keys()].map((each) => [each, tokensFor(each)])));
    else tokensFor(value).forEach(settle);
  });
  config.overrides!.forEach(settle);
  return { base, layers };
}

export const allLayers = ({ layers }: Pick<Layers, 'layers'>, axis?: string): TokenMap[] =>
  (axis === undefined ? [...layers.values()] : [layers.get(axis)!]).flatMap((values) => [
    ...values.values(),
  ]);

export function layersOf(state: ProviderState, visitorAxisNames: string[], report: Report): Layers {
  const { config, style } = state;
  const { styler } = style;
  const complete = (tokens: TokenMap): TokenMap =>
    withVariants(tokens, report, config.options.calculateVariants);
  const { base: given, layers } = rawLayersOf(state, visitorAxisNames);
  for (const values of layers.values())
    values.forEach((layer, value) => values.set(value, complete(layer)));
  const base = complete(new Map([...builtInOf(config, style.compiled), ...given]));
  const names = [...new Set(allLayers({ layers }).flatMap((layer) => [...layer.keys()]))];
  const marked = new Map([
    ...base,
    ...names.map((name, index) => [name, markerFor(index)] as const),
  ]);
  const resolve = (tokens: TokenMap): TokenMap => {
    if (arePlain(tokens)) return tokens;
    const own = [...tokens].map(([name, text]) => [IN_LAYER + name, text] as const);
    const all = styler.resolveTokens(new Map([...marked, ...own]), (problem) => {
      if (problem.token?.startsWith(IN_LAYER))
        report(
          new ThemeError(problem.code, problem.message.replace(IN_LAYER, ''), {
            token: problem.token.slice(IN_LAYER.length),
          }),
        );
    });
    return new Map(
      [...tokens.keys()]
        .filter((name) => all.has(IN_LAYER + name))
        .map((name) => [name, all.get(IN_LAYER + name)!]),
    );
  };
  for (const values of layers.values())
    values.forEach((layer, value) => values.set(value, resolve(layer)));
  const published = [...resolve(base)].filter(([name]) => !style.builtIn.has(name));
  return { base: new Map(published), layers, names };
}

/** The tokens that change with an axis: those that it sets, and those that refer to one of these. */
export function tokensChangedBy(all: Layers, axis?: string): Set<string> {
  const changed = new Set(allLayers(all, axis).flatMap((layer) => [...layer.keys()]));
  const referrers = referrersOf(all);
  for (const name of changed)
    for (const referrer of referrers.get(name) ?? []) changed.add(referrer);
  return changed;
}

/** For each token that a layer sets, the tokens that refer to it. */
export const referrersOf = onePer((all: Layers): Map<string, Set<string>> => {
  const referrers = new Map<string, Set<string>>();
  for (const tokens of [all.base, ...allLayers(all)]) {
    for (const [referrer, text] of tokens) {
      for (const [, index] of text.matchAll(MARKERS)) {
        const name = all.names[Number(index)]!;
        referrers.set(name, (referrers.get(name) ?? new Set()).add(referrer));
      }
    }
  }
  return referrers;
});
