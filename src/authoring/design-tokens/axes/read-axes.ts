import { ThemeError } from '../../../core/errors.js';
import { MAX_REPORTS } from '../../../core/limits.js';
import { listIn } from '../collections.js';
import { mergeSources } from '../plan/merge.js';
import { sourcesOf, type Option, type Plan } from '../plan/plan.js';
import { listed } from '../problems.js';
import { readVars, type TokenThemes } from '../read-theme.js';
import type { Reading } from '../reading.js';
import { clustersOf, type Cluster } from './clusters.js';
import { changesIn, combinationsOf, nameOf, type Combination } from './combinations.js';
import { draftsOf, type Draft } from './draft.js';
import { exactLayers, nearestLayers, sameText, textIn, type Layers, type Row } from './layers.js';
import { layoutOf, type Axis } from './layout.js';
import { writeAxis, type TokenAxis } from './write-axis.js';

// Reads a plan as themes and axes. Each theme is read whole once, with every axis at its default.
// After that, each cluster of tokens is read for the combinations of just the axes that bear on it.

/** Themes and the axes that lie over them, as a provider's `themes` takes them. */
export interface TokenThemesWithAxes {
  themes: TokenThemes;
  axes: Record<string, TokenAxis>;
}

/** By combination, the tokens that axes do not give as the file does. */
type Mismatches = Map<string, { theme: string; token: string }[]>;

/** Comparing a token's texts is this much less work than reading one. */
const COMPARISONS_PER_STEP = 25;

function readRow(
  plan: Plan,
  { axes, excerpt }: Cluster,
  draft: Draft,
  combination: Combination,
  reading: Reading,
): Row {
  const swaps = new Map<Option, Option>(
    axes.map(({ values }, index) => [values[0]!.option, values[combination[index]!]!.option]),
  );
  const chosen = draft.chosen.map((option) => swaps.get(option) ?? option);
  const sources = sourcesOf(plan, chosen);
  reading.spend(sources.length);
  const vars = readVars(
    mergeSources(sources.map(excerpt), reading.spend),
    reading,
    `"${draft.name}" with "${nameOf(combination, axes)}"`,
  );
  // To a provider, an empty token is no token.
  return { combination, vars: new Map(Object.entries(vars).filter(([, text]) => text.trim())) };
}

/** How many combinations of a cluster to read. Half of the work that is left stays for the next. */
function roomFor(readDefaults: () => unknown, reading: Reading): number {
  // The first time also makes the excerpts.
  readDefaults();
  const before = reading.workLeft;
  readDefaults();
  return reading.workLeft / 2 / (before - reading.workLeft + 1);
}

function layersOf(name: string, rows: Row[], cluster: Cluster, draft: Draft): Layers | undefined {
  const fixed = exactLayers(name, rows, sameText(name));
  if (fixed) return fixed;
  const live = exactLayers(name, rows, draft.references.textFor(name, cluster.targetsOf(name)));
  if (live) draft.references.record(name, live);
  return live;
}

function addCluster(
  plan: Plan,
  cluster: Cluster,
  drafts: Draft[],
  mismatches: Mismatches,
  reading: Reading,
): void {
  const { axes } = cluster;
  const rowOf = (draft: Draft, combination: Combination): Row =>
    readRow(plan, cluster, draft, combination, reading);
  const defaults = axes.map(() => 0);
  const readDefaults = (): Row[] => drafts.map((draft) => rowOf(draft, defaults));
  const combinations = combinationsOf(axes, axes.length > 1 ? roomFor(readDefaults, reading) : 0);
  const changes = changesIn(combinations.at(-1)!);
  // Values that were never read together tell nothing of which one wins.
  const canBeExact = changes > 1 || axes.length === 1;
  const tokens = new Set<string>();

  for (const draft of drafts) {
    const rows = combinations.map((combination) => rowOf(draft, combination));
    const names = new Set(rows.flatMap(({ vars }) => [...vars.keys()]));
    reading.spend(Math.floor((names.size * rows.length) / COMPARISONS_PER_STEP));
    for (const name of [...names].filter(cluster.has)) {
      tokens.add(name);
      const exact = canBeExact ? layersOf(name, rows, cluster, draft) : undefined;
      const layers = exact ?? nearestLayers(name, rows);
      draft.set(name, layers, axes);
      for (const { combination, vars } of exact ? [] : rows) {
        if (textIn(layers, combination) === vars.get(name)) continue;
        listIn(mismatches, nameOf(combination, axes)).push({ theme: draft.name, token: name });
      }
    }
  }
  if (tokens.size && changes < axes.length) warnOfUnchecked(axes, changes, [...tokens], reading);
}

export function readAxes(plan: Plan, reading: Reading): TokenThemesWithAxes {
  const layout = layoutOf(plan);
  const drafts = draftsOf(plan, layout, reading);
  const mismatches: Mismatches = new Map();
  for (const cluster of clustersOf(plan, layout.axes, reading.spend)) {
    addCluster(plan, cluster, drafts, mismatches, reading);
  }
  warnOfMismatches(mismatches, reading);
  return {
    themes: Object.fromEntries(
      drafts.map(({ name, config, vars }) => [name, { vars: Object.fromEntries(vars), config }]),
    ),
    axes: Object.fromEntries(layout.axes.map((axis) => [axis.name, writeAxis(axis, drafts)])),
  };
}

function warnOfMismatches(mismatches: Mismatches, reading: Reading): void {
  const cure =
    'Let one axis decide each such token, and give it in all its values, or read the file without axes';
  for (const [combination, found] of [...mismatches].slice(0, MAX_REPORTS)) {
    const [themes, tokens] = [found.map(({ theme }) => theme), found.map(({ token }) => token)];
    const message = `Axes cannot give "${combination}" in ${listed(themes)} what the file has for ${listed(tokens)}. ${cure}`;
    reading.warn(new ThemeError('inexact-axes', message, { token: tokens[0] }));
  }
  const rest = listed([...mismatches.keys()].slice(MAX_REPORTS));
  if (rest) reading.warn(new ThemeError('inexact-axes', `The same goes for ${rest}`));
}

function warnOfUnchecked(axes: Axis[], changes: number, tokens: string[], reading: Reading): void {
  const cause = `The axes ${listed(axes.map(({ name }) => name))} all bear on ${listed(tokens)}, in too many combinations to check`;
  const effect = `These tokens may differ from the file where more than ${changes} of those axes leave their defaults`;
  reading.warn(new ThemeError('limit', `${cause}. ${effect}`, { token: tokens[0] }));
}
