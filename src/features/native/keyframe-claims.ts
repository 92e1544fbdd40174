import { onePer } from '../../core/cache.js';
import type { Keyframes } from '../../core/template/keyframes.js';
import type { Patch } from '../../provider/apply.js';
import type { Rules } from '../../styler/adopt/rules.js';
import { followPageCss } from '../shared/page-css/follow.js';
import { styleTextOf, type SheetContent } from '../shared/page-css/read.js';
import { renamingsOf } from '../shared/renamings.js';
import { varied } from '../shared/rules.js';
import { isTakenGlobally, withKeyframeEnds } from './keyframes.js';

/** The keyframes of one stylesheet that go by their own names, and how many scopes use them. */
interface Holding {
  names: string[];
  users: number;
}

const animationWords = onePer((sheet: SheetContent) => [
  ...new Set(`${styleTextOf(sheet).match(/animation(-name)?:[^;]*/g)}`.split(/[\s,]+/)),
]);

const holdingsIn = onePer(() => new Map<Keyframes, Holding>());

/** The names that the page defines. Isolated, also those that it uses, or all where that is unknown. */
function pageNames({ state, root, subscriptions, onStale }: Patch): Iterable<string> {
  const page = followPageCss(root, subscriptions, onStale);
  const { options, environment } = state.config;
  if (!options.isolate) return page.keyframes;
  if (environment.isServerRendered || page.hasUnreadable)
    return state.style.compiled.keyframes.keys();
  return [...page.keyframes, ...page.sheets.flatMap(animationWords)];
}

/** Takes the names that neither the page nor another stylesheet has. Gives the others. */
function claim(patch: Patch, keyframes: Keyframes): Set<string> {
  const holdings = holdingsIn(patch.root);
  const taken = new Set(pageNames(patch));
  for (const [other, { names }] of holdings)
    for (const name of names)
      if (other.get(name)!.fileText !== keyframes.get(name)?.fileText) taken.add(name);
  for (const [name, { fileText }] of keyframes)
    if (isTakenGlobally(patch.state.config, name, fileText)) taken.add(name);
  const all = [...keyframes.keys()];
  const holding = holdings.get(keyframes) ?? { names: [], users: 0 };
  holding.names = all.filter((name) => !taken.has(name));
  holding.users++;
  holdings.set(keyframes, holding);
  patch.cleanups.push(() => --holding.users || holdings.delete(keyframes));
  return new Set(all.filter((name) => taken.has(name)));
}

/** Keyframes keep their names, unless those are taken. */
export function nameKeyframes(patch: Patch): void {
  const { state, rules } = patch;
  const { compiled, nameSuffix, templateKey } = state.style;
  if (!compiled.keyframes.size) return;
  const renamed = claim(patch, compiled.keyframes);
  const suffix = nameSuffix ?? `-${templateKey}`;
  const ends = [...compiled.keyframes.keys()].map((name) => (renamed.has(name) ? suffix : ''));
  patch.rules = varied(rules, `${ends}`, { isPageWide: true, toCss: withEnds(rules, ends) });
  if (!renamed.size) return;
  renamingsOf(state).keyframes = {
    key: `${[...renamed]}`,
    properties: ['animation-name'],
    isRenamed: (name) => renamed.has(name),
  };
}

/** Made here, it keeps no element alive. */
const withEnds =
  ({ toCss }: Rules, ends: string[]): Rules['toCss'] =>
  (piece, id) =>
    withKeyframeEnds(toCss(piece, id), (index) => ends[index]!);
