import { onePer } from '../../core/cache.js';
import { displayRules } from '../../core/display.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { OPT_OUT_META, OPT_OUT_PROPERTY } from '../../core/opt-out.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import type { Keyframes } from '../../core/template/keyframes.js';
import { serverReset } from '../../features/isolate/server.js';
import { isTakenGlobally, withKeyframeEnds } from '../../features/native/keyframes.js';
import { bind, GLOBAL_HOST, outsideOf } from '../../style/placeholders.js';
import type { ProviderState } from '../../style/state.js';
import { reachOf } from './conditions.js';
import { chunksOf, nestInScope, type Chunk } from './nest.js';
import { chainOf, hostOf, type Provider } from './provider.js';
import { print } from './selector/print.js';
import { schemeMarks } from './selector/scheme.js';
import { tokenRuleOf, varyingTokenRules } from './selector/tokens.js';
import type { RenderedState } from './styles.js';
import { varyingRules } from './varying.js';
import type { Visit } from './visits.js';

/** A run of neighbouring pieces that are the same for every visit, or that all differ. */
interface Run {
  /** With a `selector`, a rule that sets tokens on the root is a run by itself. */
  kind: 'shared' | 'varying' | 'tokens';
  indexes: number[];
}

function runsOf(all: string[][], { options }: Provider): Run[] {
  const runs: Run[] = [];
  all[0]!.forEach((piece, index) => {
    const isShared = all.every((pieces) => pieces[index] === piece);
    if (isShared && !piece) return;
    const areTokens =
      !isShared && options.selector && all.every((each) => tokenRuleOf(each[index]!));
    const kind = isShared ? 'shared' : areTokens ? 'tokens' : 'varying';
    if (!areTokens && runs.at(-1)?.kind === kind) runs.at(-1)!.indexes.push(index);
    else runs.push({ kind, indexes: [index] });
  });
  return runs;
}

/**
 * The last piece in each place of a template is cached, because most are the same for the next
 * theme.
 */
const lastPiecesOf = onePer((): [piece: string, chunks: Chunk[]][] => []);

function chunksAt(
  { options }: Provider,
  { style }: ProviderState,
  index: number,
  piece: string,
): Chunk[] {
  const last = lastPiecesOf(style.compiled);
  if (last[index]?.[0] !== piece) last[index] = [piece, chunksOf(piece, options)];
  return last[index][1];
}

const OPT_OUT_RULE = `:root:has(>head>${OPT_OUT_META}){${OPT_OUT_PROPERTY}:only}`;

/** Wraps rules in a condition that is always true, by which the element finds and deletes them. */
export const removableBlock = (id: string, rules: string): string =>
  `@supports not (${SERVER_ATTRIBUTE}-${id}:0){${rules}}`;

/** Returns the rules for all themes. Those that are the same for every visit are written once. */
function chunksFor(provider: Provider, visits: Visit<RenderedState>[]): Chunk[] {
  const { result: state } = visits.at(-1)!;
  const all = visits.map(({ result }) => result.written.pieces);
  return runsOf([...new Set(all)], provider).flatMap(({ kind, indexes }) => {
    if (kind === 'tokens') {
      const rules = visits.map(({ answers }, number) => ({
        answers,
        result: all[number]![indexes[0]!]!,
      }));
      return varyingTokenRules(rules, provider);
    }
    const versionOf = onePer((pieces: string[]) =>
      indexes.flatMap((index) => chunksAt(provider, state, index, pieces[index]!)),
    );
    if (kind === 'shared') return versionOf(all[0]!);
    const versions = visits.map(({ answers }, number) => ({
      answers,
      result: versionOf(all[number]!),
    }));
    return varyingRules(versions, reachOf(provider));
  });
}

/** The keyframes that each provider has written under `native`, for the providers inside it. */
const nativeKeyframes = new WeakMap<Provider, Keyframes>();

/** Under `native`, keyframes keep their names unless an outer provider has taken those. */
function keyframeEnds(provider: Provider, { config, style }: ProviderState): string[] {
  if (!config.options.native) return [];
  const { keyframes } = style.compiled;
  nativeKeyframes.set(provider, keyframes);
  const around = chainOf(provider.outer).map((outer) => nativeKeyframes.get(outer));
  return [...keyframes].map(([name, { fileText }]) => {
    const isTaken =
      isTakenGlobally(config, name, fileText) ||
      around.some((each) => (each?.get(name)?.fileText ?? fileText) !== fileText);
    return isTaken ? `-${provider.id}` : '';
  });
}

/**
 * Returns the CSS for every visit. Unless it is standalone, it is one block for the element to
 * delete.
 */
export function themeRules(
  provider: Provider,
  visits: Visit<RenderedState>[],
  attributeRules: Chunk[],
): string {
  const { id, options } = provider;
  const host = hostOf(provider);
  const { selector } = options;
  // With a `selector`, an inner provider has no attribute by which these rules could leave it out.
  const ownScope = selector ? '' : outsideOf(`[${SERVER_ATTRIBUTE}^=${id}-]`);
  const { result: state } = visits.at(-1)!;
  const chunks = [...chunksFor(provider, visits), ...attributeRules];
  // A tenant's tokens have to outrank the reset, however specific the selector is.
  const reset = serverReset(selector ? `:where(${host})` : host, state);
  const marks = schemeMarks(provider, state.style.compiled.modes);
  const rules = reset + nestInScope(chunks, !options.global);
  checkLimit('Output', rules.length, MAX_OUTPUT_LENGTH);
  const bound = bind(
    rules,
    {
      self: host,
      ownScope,
      outerHosts: chainOf(provider.outer).map((outer) =>
        outer.options.global ? GLOBAL_HOST : hostOf(outer),
      ),
      marked: (mark) => marks.get(mark) ?? ':not(*)',
    },
    MAX_OUTPUT_LENGTH,
  );
  const ends = keyframeEnds(provider, state);
  const named = withKeyframeEnds(bound, (index) => ends[index]!);
  if (selector) return print(hostRules(provider) + named, state);
  const hasLight = visits.some(({ result }) => result.scheme === 'light');
  const all = hostRules(provider) + (hasLight ? OPT_OUT_RULE : '') + named;
  return options.standalone ? all : removableBlock(id, all);
}

/** The element's `display` must lose to any rule of the page's, and a layer comes closest to that. */
function hostRules(provider: Provider): string {
  const { contents, standalone, global } = provider.options;
  if (standalone && (global || !contents)) return '';
  const when = (condition: string): string => `:where(${hostOf(provider) + condition})`;
  return `@layer theme-provider{${displayRules(when, contents)}}`;
}
