import { obtain } from '../../../core/cache.js';
import type { Report } from '../../../core/errors.js';
import type { TokenMap } from '../../../core/tokens/flatten.js';
import { tokensOf, type ValueWithTokens } from '../../../features/axes/read.js';
import { builtInOf } from '../../../style/publish-tokens.js';
import type { ProviderState } from '../../../style/state.js';
import { withVariants } from '../../../themes/variants.js';

/*
 * A server cannot write every combination of axes. It writes the tokens without the axes that
 * depend on the visitor, and then each of their values as a layer, which the cascade combines.
 */

/** A token's text under each value of one axis that sets it. No text means that it is taken away. */
export type TextsByValue = Map<string, string | undefined>;

/** For each token, the axes that set it, in the order in which they are laid over each other. */
export type Setters = Map<string, Map<string, TextsByValue>>;

export interface Layers {
  given: Setters;
  /** The variants of those tokens. Each loses to a given token of its name, wherever that is. */
  variants: Setters;
}

/** A provider's tokens for one theme, taken apart. */
export interface LayeredTheme {
  state: ProviderState;
  /** The values without any layer. */
  given: TokenMap;
  builtIn: TokenMap;
  /** Both of those, with their variants. */
  base: TokenMap;
  /** Themes that the axes treat alike share this object. */
  layers: Layers;
}

function setText(
  setters: Setters,
  token: string,
  axis: string,
  value: string,
  text?: string,
): void {
  const byAxis = obtain(setters, token, () => new Map<string, TextsByValue>());
  obtain(byAxis, axis, (): TextsByValue => new Map()).set(value, text);
}

/** Returns what the cascaded axes set, and what the other axes and `theme` set for every visitor. */
function readAxes(
  { config, axes, resolvedTheme, scheme }: ProviderState,
  cascaded: string[],
): [Setters, settled: TokenMap] {
  const setters: Setters = new Map();
  const settled = new Map<string, string>();
  const settle = (text: string, token: string): void => {
    settled.set(token, text);
    setters.delete(token);
  };
  axes!.forEach(({ axis, value }, name) => {
    const tokensFor = (each: string): TokenMap =>
      tokensOf(axis.values.get(each) as ValueWithTokens, resolvedTheme, scheme);
    if (!cascaded.includes(name)) return tokensFor(value).forEach(settle);
    for (const each of axis.values.keys())
      tokensFor(each).forEach((text, token) => setText(setters, token, name, each, text));
  });
  config.overrides!.forEach(settle);
  return [setters, settled];
}

/** A value that gives a token fewer variants than the text beneath it has must take the rest away. */
function variantsIn(
  given: Setters,
  themes: TokenMap[],
  variantsOf: (token: string, text: string) => TokenMap,
): Setters {
  const variants: Setters = new Map();
  given.forEach((byAxis, token) => {
    const names = new Set<string>();
    for (const text of new Set(themes.flatMap((theme) => theme.get(token) ?? [])))
      for (const name of variantsOf(token, text).keys()) names.add(name);
    byAxis.forEach((texts, axis) => {
      const beneath = [...names];
      texts.forEach((text, value) => {
        for (const name of beneath) setText(variants, name, axis, value);
        variantsOf(token, text!).forEach((variant, name) => {
          setText(variants, name, axis, value, variant);
          names.add(name);
        });
      });
    });
  });
  return variants;
}

export function layeredThemes(
  states: ProviderState[],
  cascaded: string[],
  report: Report,
): LayeredTheme[] {
  const { config, axes } = states[0]!;
  const complete = (tokens: TokenMap): TokenMap =>
    withVariants(tokens, report, config.options.calculateVariants);
  const variantsOf = (token: string, text: string): TokenMap =>
    new Map([...complete(new Map([[token, text]]))].slice(1));
  const values = [...axes!.values()].flatMap(({ axis }) => [...axis.values.values()]);
  const mentioned = new Set(
    values.flatMap((value) => [...(value as ValueWithTokens).byTheme.keys()]),
  );
  const known = new Map<string, [Layers, settled: TokenMap]>();
  const themes = states.map((state): LayeredTheme => {
    const { config, style, resolvedTheme, scheme } = state;
    const key = JSON.stringify([
      [resolvedTheme, scheme].filter((name) => mentioned.has(name!)),
      [...state.axes!.values()].map(({ value }) => value),
      [...config.overrides!],
    ]);
    const [layers, settled] = obtain(known, key, (): [Layers, TokenMap] => {
      const [given, settled] = readAxes(state, cascaded);
      return [{ given, variants: new Map() }, settled];
    });
    const given = new Map([...config.withoutAxes!, ...settled]);
    const builtIn = builtInOf({ ...config, values: given }, style.compiled);
    return { state, given, builtIn, base: complete(new Map([...builtIn, ...given])), layers };
  });
  for (const [layers] of known.values()) {
    const bases = themes.filter((theme) => theme.layers === layers).map(({ base }) => base);
    layers.variants = variantsIn(layers.given, bases, variantsOf);
  }
  return themes;
}
