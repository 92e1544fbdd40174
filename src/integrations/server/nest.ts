import { within } from '../../core/scope/selector.js';
import { OPEN_CURLY } from '../../core/syntax/characters.js';
import { Scanner } from '../../core/syntax/scanner.js';
import { topLevelRules } from '../../core/syntax/top-level-rules.js';
import { OWN_REGION, SELF } from '../../themes/placeholders.js';

const IN_HOST = within(SELF);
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

/** Whole rules. If they are to be nested, they have `&` for the region. */
export type Stretch = [css: string, isNested: boolean];

/** With `isInHost`, the region is known to lie within the provider. */
export function stretchesOf(piece: string, isInHost: boolean): Stretch[] {
  const nested = (css: string): Stretch => {
    const rules = isInHost
      ? css.replaceAll(IN_HOST + OWN_REGION, '&').replaceAll(IN_HOST, '&')
      : css;
    return [rules.split(OWN_REGION).join('&'), true];
  };
  if (!NEEDS_A_LOOK.test(piece)) return [nested(piece)];
  return topLevelRules(piece).map((rule) => (canNest(rule) ? nested(rule) : [rule, false]));
}

/** Every selector has the same long `region` in it. Nested in a rule for that, each needs only `&`. */
export function nestInRegion(stretches: Stretch[], region: string, isInHost: boolean): string {
  let css = '';
  let nested = '';
  const endNested = (): void => {
    if (nested) css += `${(isInHost ? IN_HOST : '') + region}{${nested}}`;
    nested = '';
  };
  for (const [rules, isNested] of stretches) {
    if (isNested) {
      nested += rules;
    } else {
      endNested();
      css += rules.replaceAll(OWN_REGION, () => region);
    }
  }
  endNested();
  return css;
}
