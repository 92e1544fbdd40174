import { ThemeError, type Report } from '../../../core/errors.js';
import {
  allLayers,
  layersOf,
  markerFor,
  referrersOf,
  tokensChangedBy,
  type Layers,
} from '../../../features/axes/layers.js';
import type { ProviderState } from '../../../style/state.js';
import { chainOf, type Provider } from '../provider.js';
import { canUseVar, isUsed, piecesWithVarsFor, shortKeyOf } from '../stand-ins.js';
import { visitorAxes } from './choose.js';

/* Some axes change more than custom properties, so each combination of their values is rendered. */

const MAX_COMBINATIONS = 64;

const ignore: Report = () => {};

/** A token that only some values of an axis set can prune a rule, or expose another value. */
function absenceMatters(
  state: ProviderState,
  all: Layers,
  axis: string,
  differsFromOuter: boolean,
): boolean {
  const { compiled } = state.style;
  const { template } = compiled;
  const layers = allLayers(all, axis);
  const isAlwaysThere = (name: string): boolean =>
    all.base.has(name) || layers.every((layer) => layer.has(name));
  return layers
    .flatMap((layer) => [...layer.keys()])
    .filter((name) => !isAlwaysThere(name))
    .some(
      (name) =>
        differsFromOuter ||
        isUsed(name, compiled) ||
        template.declares(template.varPrefix + name) ||
        referrersOf(all).has(name) ||
        state.config.builtInValues?.has(name),
    );
}

/** Whether an axis's token is used where `var()` cannot be, as in a media query or by a plugin. */
function isUsedWhereVarFails({ config, style }: ProviderState, all: Layers, axis: string): boolean {
  const names = tokensChangedBy(all, axis);
  const values = new Map(config.values);
  for (const name of names) if (style.tokens.has(name)) values.set(name, markerFor(0));
  const [usual, marked] = [config, { ...config, values }].map((each) =>
    piecesWithVarsFor(names, each, style).slice(0, -1).join(''),
  );
  return usual !== marked;
}

const hasLiteralValue = (state: ProviderState, all: Layers, axis: string): boolean =>
  allLayers(all, axis).some((layer) =>
    [...layer].some(
      ([name, value]) => isUsed(name, state.style.compiled) && !canUseVar(value, state),
    ),
  );

const differsFromOuter = (provider: Provider, axis: string): boolean =>
  !!provider.outer?.axes.has(axis) &&
  (provider.axisValues.has(axis) || !!provider.options.storageKey);

/** Finds the axes whose combinations each have to be rendered. `states` has one for each visit. */
export function combinedAxes(provider: Provider, states: ProviderState[]): Set<string> {
  const visitorAxisNames = [...new Set(chainOf(provider).flatMap(visitorAxes))];
  const combined = new Set<string>();
  if (!visitorAxisNames.length) return combined;
  const byStyle = new Map(states.map((state) => [shortKeyOf(state.style), state]));
  const layered = [...byStyle.values()].map(
    (state) => [state, layersOf(state, visitorAxisNames, ignore)] as const,
  );
  let combinations = 1;
  for (const axis of visitorAxisNames) {
    const isCombined =
      layered.some(
        ([state, all]) =>
          absenceMatters(state, all, axis, differsFromOuter(provider, axis)) ||
          hasLiteralValue(state, all, axis),
      ) || isUsedWhereVarFails(...layered.at(-1)!, axis);
    const { size } = provider.axes.get(axis)!.values;
    if (isCombined && combinations * size <= MAX_COMBINATIONS) {
      combinations *= size;
      combined.add(axis);
    } else if (isCombined) {
      const message =
        `The axis "${axis}" changes more than custom properties, and such axes have over ${MAX_COMBINATIONS} combinations, ` +
        'so the rules from the server may be wrong for it. Give each of its tokens a plain value in the themes too';
      provider.problems.set(message, new ThemeError('limit', message));
    }
  }
  return combined;
}
