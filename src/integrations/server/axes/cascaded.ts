import { resolvedAxesOf } from '../../../choice/resolve.js';
import { onePer } from '../../../core/cache.js';
import type { Report } from '../../../core/errors.js';
import { escapeName } from '../../../core/syntax/characters.js';
import type { TokenMap } from '../../../core/tokens/flatten.js';
import {
  allLayers,
  layersOf,
  MARKERS,
  tokensChangedBy,
  type Layers,
} from '../../../features/axes/layers.js';
import { isGlobal, type StyleConfig } from '../../../style/config.js';
import type { ProviderState } from '../../../style/state.js';
import { createStyle } from '../../../style/style.js';
import type { CalculateVariants } from '../../../themes/variants.js';
import { casesOf } from '../cases.js';
import { chunksOf, type Chunk } from '../nest.js';
import type { Provider } from '../provider.js';
import { shortKeyOf } from '../stand-ins.js';
import { underCondition, varyingRules } from '../varying.js';
import type { Visit } from '../visits.js';
import { axisVisits, visitorAxes } from './choose.js';

/** The axes whose values are left to the cascade, as layers of custom properties. */
export interface CascadedAxes {
  /** The tokens that change with these axes. */
  names: Set<string>;
  /** Returns the rule that publishes a provider's tokens as they are without these axes. */
  published(state: ProviderState): string;
  /** The rules for each value of these axes, which go after that rule. */
  rules: Chunk[];
}

const NO_VARIANTS: CalculateVariants = () => undefined;

/** Returns the rule that publishes just these tokens, which is the last of a style. */
function publishing(values: TokenMap, { names }: Layers, config: StyleConfig): string {
  const options = { ...config.options, calculateVariants: NO_VARIANTS };
  const { pieces } = createStyle('', { ...config, options, values });
  const { varPrefix = '' } = options;
  return pieces
    .at(-1)!
    .replace(MARKERS, (marker, index: number) =>
      index in names ? `var(--${escapeName(varPrefix + names[index])})` : marker,
    );
}

const setSameTokens = (layers: TokenMap[]): boolean =>
  new Set(layers.map((layer) => [...layer.keys()].sort().join())).size === 1;

export function cascadedAxes(
  provider: Provider,
  visits: Visit<ProviderState>[],
  combined: Set<string>,
): CascadedAxes {
  const cascaded = visitorAxes(provider).filter((name) => !combined.has(name));
  const report: Report = (problem) => provider.problems.set(problem.message, problem);
  const known = new Map<string, Layers>();
  const layersFor = onePer((state: ProviderState): Layers => {
    const key = JSON.stringify([
      shortKeyOf(state.style),
      state.resolvedTheme,
      resolvedAxesOf(state.axes!),
    ]);
    if (!known.has(key)) known.set(key, layersOf(state, cascaded, report));
    return known.get(key)!;
  });
  const { config } = visits.at(-1)!.result;
  const isForPage = isGlobal(config);
  const bare = { ...config, builtInValues: undefined, outerNames: undefined };
  const layerRules = (axis: string, value: string): Chunk[] => {
    const rulesOf = onePer((all: Layers): Chunk[] => {
      const layer = all.layers.get(axis)!.get(value)!;
      return layer.size ? chunksOf(publishing(layer, all, bare), !isForPage) : [];
    });
    return varyingRules(
      visits.map(({ answers, result }) => ({ answers, result: rulesOf(layersFor(result)) })),
      isForPage,
    );
  };
  const rules = cascaded.flatMap((axis) => {
    const cases = casesOf(axisVisits(provider, axis), isForPage ? 'page' : 'provider');
    const canOverride = visits.every(({ result }) =>
      setSameTokens(allLayers(layersFor(result), axis)),
    );
    // A query that a browser does not know matches neither way, so order is safer than negation.
    const ordered = canOverride
      ? cases.reverse().map((each) => ({ ...each, unlessMedia: [] }))
      : cases;
    return ordered.flatMap((each) => underCondition(layerRules(axis, each.result), each));
  });
  return {
    names: new Set([...known.values()].flatMap((all) => [...tokensChangedBy(all)])),
    published: (state) => publishing(layersFor(state).base, layersFor(state), state.config),
    rules,
  };
}
