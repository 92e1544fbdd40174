import { resolvedAxesOf } from '../../../choice/axes.js';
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
import type { Look } from '../../../style/state.js';
import { isGlobal, type StyleInput } from '../../../style/config.js';
import { createStyle } from '../../../style/style.js';
import type { CalculateVariants } from '../../../themes/variants.js';
import { casesOf } from '../cases.js';
import { shortKeyOf } from '../limits.js';
import { stretchesOf, type Stretch } from '../nest.js';
import type { Provider } from '../provider.js';
import { underCondition, varyingRules } from '../varying.js';
import type { Visit } from '../visits.js';
import { axisVisits, openAxes } from './choose.js';

/** The axes whose values are left to the cascade, as layers of custom properties. */
export interface MovedAxes {
  /** The tokens that change with them. */
  names: Set<string>;
  /** The rule that publishes a look's tokens without them. */
  published(look: Look): string;
  /** To come after that rule. */
  rules: Stretch[];
}

const NO_VARIANTS: CalculateVariants = () => undefined;

/** The rule that a style with just these tokens ends with. */
function publishing(values: TokenMap, { names }: Layers, input: StyleInput): string {
  const options = { ...input.options, calculateVariants: NO_VARIANTS };
  const { pieces } = createStyle('', { ...input, options, values });
  const { varPrefix = '' } = options;
  return pieces
    .at(-1)!
    .replace(MARKERS, (marker, index: number) =>
      index in names ? `var(--${escapeName(varPrefix + names[index])})` : marker,
    );
}

const setSameTokens = (layers: TokenMap[]): boolean =>
  new Set(layers.map((layer) => [...layer.keys()].sort().join())).size === 1;

export function movedAxes(
  provider: Provider,
  visits: Visit<Look>[],
  exact: Set<string>,
): MovedAxes {
  const moved = openAxes(provider).filter((name) => !exact.has(name));
  const report: Report = (problem) => provider.problems.set(problem.message, problem);
  const known = new Map<string, Layers>();
  const layersFor = onePer((look: Look): Layers => {
    const key = JSON.stringify([
      shortKeyOf(look.style),
      look.resolvedTheme,
      resolvedAxesOf(look.axes!),
    ]);
    if (!known.has(key)) known.set(key, layersOf(look, moved, report));
    return known.get(key)!;
  });
  const { input } = visits.at(-1)!.result;
  const isForPage = isGlobal(input);
  const bare = { ...input, defaults: undefined, outerNames: undefined };
  const layerRules = (axis: string, value: string): Stretch[] => {
    const rulesOf = onePer((all: Layers): Stretch[] => {
      const layer = all.layers.get(axis)!.get(value)!;
      return layer.size ? stretchesOf(publishing(layer, all, bare), !isForPage) : [];
    });
    return varyingRules(
      visits.map(({ answers, result }) => ({ answers, result: rulesOf(layersFor(result)) })),
      isForPage,
    );
  };
  const rules = moved.flatMap((axis) => {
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
    published: (look) => publishing(layersFor(look).base, layersFor(look), look.input),
    rules,
  };
}
