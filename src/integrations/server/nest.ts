import { replaceEach } from '../../core/long-text.js';
import { within } from '../../core/prefix/selector.js';
import { OPEN_CURLY } from '../../core/syntax/characters.js';
import { isGroupRule } from '../../core/syntax/nodes.js';
import { Scanner } from '../../core/syntax/scanner.js';
import { topLevelRules } from '../../core/syntax/top-level-rules.js';
import { OWN_SCOPE, SELF } from '../../style/placeholders.js';
import type { RenderThemeOptions } from './options.js';

const IN_HOST = within(SELF);
const literal = (text: string): string => text.replace(/[[()*]/g, '\\$&');
const SCOPE = new RegExp(literal(OWN_SCOPE), 'g');
const SCOPE_IN_HOST = new RegExp(`${literal(IN_HOST)}(?:${SCOPE.source})?|${SCOPE.source}`, 'g');
/** CSS that has none of this can always be nested. */
const MAY_NOT_NEST = /&|@(?!media|supports|container)/i;
const NESTABLE_AT_RULE = /^@(media|supports|container|starting-style|layer)\b/i;

export function headAndBlock(rule: string): [head: string, inner?: string] {
  const scanner = new Scanner(rule);
  const hasBlock = scanner.skipToPunctuation(0) === OPEN_CURLY;
  const head = rule.slice(0, scanner.position);
  return [head, hasBlock ? rule.slice(head.length + 1, -1) : undefined];
}

/** Whether a rule can stand in a style rule, and means the same there. */
function canNest(rule: string): boolean {
  const [head, inner] = headAndBlock(rule);
  if (!head.startsWith('@')) return !head.includes('&');
  return inner !== undefined && NESTABLE_AT_RULE.test(head) && topLevelRules(inner).every(canNest);
}

/** Returns the at-rules, such as `@keyframes`, that no selector can hold back. */
export const rulesWithoutSelector = (css: string): string[] =>
  (css.includes('@') ? topLevelRules(css) : []).flatMap((rule) => {
    const [head, inner] = headAndBlock(rule);
    const name = /^@([\w-]+)/.exec(head)?.[1]!.toLowerCase();
    if (!name || inner === undefined) return [];
    return isGroupRule(name) ? rulesWithoutSelector(inner) : rule;
  });

/** A run of whole rules. If they are to be nested, they have `&` in place of the scope's condition. */
export type Chunk = [css: string, isNested: boolean];

/** Splits CSS into chunks. With a `selector` the scope has no condition, so nothing is nested. */
export function chunksOf(piece: string, { selector, global }: RenderThemeOptions): Chunk[] {
  if (selector) return [[piece, false]];
  const nested = (css: string): Chunk => [
    replaceEach(css, global ? SCOPE : SCOPE_IN_HOST, () => '&'),
    true,
  ];
  if (!MAY_NOT_NEST.test(piece)) return [nested(piece)];
  return topLevelRules(piece).map((rule) => (canNest(rule) ? nested(rule) : [rule, false]));
}

/** Joins neighbouring chunks of the same kind. */
export function joined(chunks: Chunk[]): Chunk[] {
  const all: Chunk[] = [];
  for (const [css, isNested] of chunks) {
    if (all.at(-1)?.[1] === isNested) all.at(-1)![0] += css;
    else if (css) all.push([css, isNested]);
  }
  return all;
}

/** Every selector ends in the same long condition, so the rules are nested in one that holds it. */
export const nestInScope = (chunks: Chunk[], isInHost: boolean): string =>
  joined(chunks)
    .map(([css, isNested]) => (isNested ? `${(isInHost ? IN_HOST : '') + OWN_SCOPE}{${css}}` : css))
    .join('');
