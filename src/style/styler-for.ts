import { Cache, identityOf } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import { hash } from '../core/hash.js';
import type { Scoping } from '../core/prefix/readings.js';
import { within } from '../core/prefix/selector.js';
import { nodesOf } from '../core/stylesheet.js';
import { defaultPlugins } from '../core/template/plugin.js';
import { ThemeStyler } from '../styler/theme-styler.js';
import { SELF, startAt } from './placeholders.js';
import { hostSelector, isGlobal, regionCondition, type StyleInput } from './config.js';

/** The styler that all providers with the same CSS and options wrap. */
export interface SharedStyler {
  styler: ThemeStyler;
  /** The same for the same template. */
  key: string;
  problems: ThemeError[];
}

const stylers = new Cache<SharedStyler>(16);

/** Where the CSS of the provider at this depth applies, as far as this one renders it. */
function scopingOf(input: StyleInput, depth: number): Scoping {
  const { levels } = input;
  const region = regionCondition(input);
  if (depth === levels.length - 1) return { host: isGlobal(input) ? '' : SELF, region };
  // The innermost global provider decides for the whole page, and so for the outer's CSS there.
  if (isGlobal(input) && levels[depth]!.isGlobal) return { host: '', region };
  const start = levels[depth]!.isGlobal ? '' : startAt(depth);
  return { host: SELF, start, region: within(SELF) + region };
}

function createStyler(key: string, input: StyleInput): SharedStyler {
  const { keep, plugins, varPrefix } = input.options;
  const problems: ThemeError[] = [];
  const steps = input.stylings.flatMap((styling) => styling.compileSteps?.(input) ?? []);
  const styler = new ThemeStyler({
    css: input.levels.map(({ sheets }, depth) => ({
      nodes: sheets.flatMap(nodesOf),
      scoping: scopingOf(input, depth),
    })),
    keep,
    plugins,
    varPrefix,
    namespace: input.namespace,
    publishOn: isGlobal(input) ? hostSelector(input) : ':host',
    steps,
    onError: (problem) => problems.push(problem),
  });
  return { styler, key: hash(key), problems };
}

/** Compiles once for each set of stylesheets and options. */
export function stylerFor(input: StyleInput): SharedStyler {
  const { plugins = defaultPlugins, keep, varPrefix } = input.options;
  const key = JSON.stringify([
    input.levels.map(({ sheets, isGlobal }) => [!isGlobal, ...sheets.map(({ id }) => id)]),
    input.stylings.map((styling) => [styling.name, styling.templateKey?.(input)]),
    plugins.map(identityOf),
    keep ?? [],
    varPrefix ?? '',
    input.namespace,
    !input.surroundings.isConfined,
  ]);
  return stylers.obtain(key, () => createStyler(key, input));
}
