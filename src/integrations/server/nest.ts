import { replaceEach } from '../../core/long-text.js';
import { within } from '../../core/prefix/selector.js';
import { OPEN_CURLY } from '../../core/syntax/characters.js';
import { Scanner } from '../../core/syntax/scanner.js';
import { topLevelRules } from '../../core/syntax/top-level-rules.js';
import { OWN_SCOPE, SELF } from '../../style/placeholders.js';

const IN_HOST = within(SELF);
const literal = (text: string): string => text.replace(/[[()*]/g, '\\$&');
const SCOPE = new RegExp(literal(OWN_SCOPE), 'g');
const SCOPE_IN_HOST = new RegExp(`${literal(IN_HOST)}(?:${SCOPE.source})?|${SCOPE.source}`, 'g');
/** Text without any of this can be nested. */
const MAY_NOT_NEST = /&|@(?!media|supports|container)/i;
const NESTABLE_AT_RULE = /^@(media|supports|container|starting-style|layer)\b/i;

/** Whether a rule can stand in a style rule, and means the same there. */
function canNest(rule: string): boolean {
  const scanner = new Scanner(rule);
  const hasBlock = scanner.skipToPunctuation(0) === OPEN_CURLY;
  const head = rule.slice(0, scanner.position);
  if (!head.startsWith('@')) return !head.includes('&');
  const inner = rule.slice(head.length + 1, -1);
  return hasBlock && NESTABLE_AT_RULE.test(head) && topLevelRules(inner).every(canNest);
}

/** Whole rules. If they are to be nested, they have `&` for the region. */
export type Chunk = [css: string, isNested: boolean];

/** With `isInHost`, the region is known to lie within the provider. */
export function chunksOf(piece: string, isInHost: boolean): Chunk[] {
  const nested = (css: string): Chunk => [
    replaceEach(css, isInHost ? SCOPE_IN_HOST : SCOPE, () => '&'),
    true,
  ];
  if (!MAY_NOT_NEST.test(piece)) return [nested(piece)];
  return topLevelRules(piece).map((rule) => (canNest(rule) ? nested(rule) : [rule, false]));
}

/** The same rules, with neighbours of one kind in one stretch. */
export function joined(chunks: Chunk[]): Chunk[] {
  const all: Chunk[] = [];
  for (const [css, isNested] of chunks) {
    if (all.at(-1)?.[1] === isNested) all.at(-1)![0] += css;
    else if (css) all.push([css, isNested]);
  }
  return all;
}

/** Every selector has the same long region in it. Nested in a rule for that, each needs only `&`. */
export const nestInScope = (chunks: Chunk[], isInHost: boolean): string =>
  joined(chunks)
    .map(([css, isNested]) => (isNested ? `${(isInHost ? IN_HOST : '') + OWN_SCOPE}{${css}}` : css))
    .join('');
