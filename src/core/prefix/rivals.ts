import { isCustomProperty, rulesIn, type CssNode } from '../syntax/nodes.js';
import { splitList } from '../syntax/scanner.js';
import { hostAsRoot, namesRole } from './root-names.js';
import type { ReadRule } from './root-rules.js';
import { splitLeading, weightOf } from './selector.js';

/*
 * The rule that publishes the tokens comes last. So to outrank a stylesheet's rules for the root it
 * need only be as specific as they are, which leaves a page room to be more so.
 */

/** The selectors that set custom properties on the root, and may be more specific than `:root`. */
export function rivalsOfRoot(stylesheet: CssNode[], modes?: Set<string>): string[] {
  function isRival(selector: string): boolean {
    const { compound, combinator } = splitLeading(selector);
    if (combinator || (compound.length < 2 && !selector.includes('('))) return false;
    const isRoot = namesRole(compound, 'html') || namesRole(compound, 'host');
    return isRoot || compound.every((simple) => modes?.has(simple));
  }
  // A rule in a layer loses anyway.
  return rulesIn(stylesheet.filter(({ name }) => name !== 'layer'))
    .filter(({ children }) => children!.some(({ name }) => isCustomProperty(name)))
    .flatMap(({ body }) => splitList(body).filter(isRival))
    .map(hostAsRoot);
}

/** Makes a rule that the scoper has read at least as specific as each of these selectors. */
export function outweigh(rule: ReadRule, selectors: string[]): void {
  const weight = weightOf(`${[...new Set(selectors)]}`);
  if (!rule.readings) rule.body = `:where(${rule.body})${weight}`;
  for (const reading of rule.readings ?? [])
    Object.assign(reading, { weight: '', rest: weight + reading.rest });
}
