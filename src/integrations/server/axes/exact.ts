import { ThemeError, type Report } from '../../../core/errors.js';
import {
  allLayers,
  layersOf,
  markerFor,
  referrersOf,
  tokensChangedBy,
  type Layers,
} from '../../../features/axes/layers.js';
import type { Look } from '../../../style/state.js';
import { shortKeyOf } from '../limits.js';
import { chainOf, type Provider } from '../provider.js';
import { canMove, isUsed, piecesWithout } from '../stand-ins.js';
import { openAxes } from './choose.js';

/* Some axes do more than change the values of custom properties. Each combination of those is rendered. */

const MAX_COMBINATIONS = 64;

const ignore: Report = () => {};

/** Whether the absence of a token, under some value, prunes a rule or lets another value through. */
function absenceMatters(look: Look, all: Layers, axis: string, differsFromOuter: boolean): boolean {
  const { assembly } = look.style;
  const { template } = assembly;
  const layers = allLayers(all, axis);
  const isAlwaysThere = (name: string): boolean =>
    all.base.has(name) || layers.every((layer) => layer.has(name));
  return layers
    .flatMap((layer) => [...layer.keys()])
    .filter((name) => !isAlwaysThere(name))
    .some(
      (name) =>
        differsFromOuter ||
        isUsed(name, assembly) ||
        template.declares(template.varPrefix + name) ||
        referrersOf(all).has(name) ||
        look.input.defaults?.has(name),
    );
}

/** Whether a value is written where `var()` cannot be, as in a media query, or is read by a plugin. */
function isReadAhead({ input, style }: Look, all: Layers, axis: string): boolean {
  const names = tokensChangedBy(all, axis);
  const values = new Map(input.values);
  for (const name of names) if (style.tokens.has(name)) values.set(name, markerFor(0));
  const [usual, marked] = [input, { ...input, values }].map((each) =>
    piecesWithout(names, each, style).slice(0, -1).join(''),
  );
  return usual !== marked;
}

const hasUnmovableValue = (look: Look, all: Layers, axis: string): boolean =>
  allLayers(all, axis).some((layer) =>
    [...layer].some(([name, value]) => isUsed(name, look.style.assembly) && !canMove(value, look)),
  );

const differsFromOuter = (provider: Provider, axis: string): boolean =>
  !!provider.outer?.axes.has(axis) &&
  (provider.askedAxes.has(axis) || !!provider.options.storageKey);

/** The axes to render in each combination. `looks` are the provider's, whatever values their axes have. */
export function exactAxes(provider: Provider, looks: Look[]): Set<string> {
  const open = [...new Set(chainOf(provider).flatMap(openAxes))];
  const exact = new Set<string>();
  if (!open.length) return exact;
  const byStyle = new Map(looks.map((look) => [shortKeyOf(look.style), look]));
  const layered = [...byStyle.values()].map(
    (look) => [look, layersOf(look, open, ignore)] as const,
  );
  let combinations = 1;
  for (const axis of open) {
    const isExact =
      layered.some(
        ([look, all]) =>
          absenceMatters(look, all, axis, differsFromOuter(provider, axis)) ||
          hasUnmovableValue(look, all, axis),
      ) || isReadAhead(...layered.at(-1)!, axis);
    const { size } = provider.axes.get(axis)!.values;
    if (isExact && combinations * size <= MAX_COMBINATIONS) {
      combinations *= size;
      exact.add(axis);
    } else if (isExact) {
      const message =
        `The axis "${axis}" changes more than custom properties, and such axes have over ${MAX_COMBINATIONS} combinations, ` +
        'so the rules from the server may be wrong for it. Give each of its tokens a plain value in the themes too';
      provider.problems.set(message, new ThemeError('limit', message));
    }
  }
  return exact;
}
