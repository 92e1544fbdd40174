import { within } from '../../core/scope/selector.js';
import { OPEN_CURLY } from '../../core/syntax/characters.js';
import { Scanner } from '../../core/syntax/scanner.js';
import { topLevelRules } from '../../core/syntax/top-level-rules.js';
import { OWN_REGION, SELF } from '../../themes/placeholders.js';

/** Text without any of this can be nested. */
const NEEDS_A_LOOK = /&|@(?!media|supports|container)/i;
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

/**
 * Every selector has the same long `region` in it. Nested in a rule for that, each needs only `&`.
 * With `isInHost`, the region is known to lie within the provider.
 */
export function nestInRegion(pieces: string[], region: string, isInHost: boolean): string {
  let css = '';
  let nested = '';
  const endNested = (): void => {
    const inHost = isInHost ? within(SELF) : '';
    const rules = inHost
      ? nested.replaceAll(inHost + OWN_REGION, '&').replaceAll(inHost, '&')
      : nested;
    if (nested) css += `${inHost + region}{${rules.split(OWN_REGION).join('&')}}`;
    nested = '';
  };
  for (const piece of pieces) {
    if (!NEEDS_A_LOOK.test(piece)) {
      nested += piece;
      continue;
    }
    for (const rule of topLevelRules(piece)) {
      if (!canNest(rule)) {
        endNested();
        css += rule.replaceAll(OWN_REGION, () => region);
      } else nested += rule;
    }
  }
  endNested();
  return css;
}
