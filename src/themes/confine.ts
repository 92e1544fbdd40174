import { constrainSubject } from '../core/scope/selector.js';
import { isGroupRule, type CssNode } from '../core/syntax/nodes.js';
import { splitList } from '../core/syntax/scanner.js';

const isGroup = (node: CssNode): boolean =>
  node.type === 'at-rule' && isGroupRule(node.name) && !!node.children;

const holdsRules = (node: CssNode): boolean =>
  node.type === 'rule' ||
  (isGroup(node) && (node.name === 'scope' || node.children!.some(holdsRules)));

/** Splits group rules, keeping the order, until none holds both declarations and rules. */
const unmixed = (nodes: CssNode[]): CssNode[] =>
  nodes.flatMap((node) =>
    isGroup(node) && node.name !== 'scope' && holdsRules(node)
      ? unmixed(node.children!).map((child) => ({ ...node, children: [child] }))
      : node,
  );

/**
 * Makes every declaration apply only to elements that also match `condition`. The condition goes
 * on the element that is styled and on no other, so a selector may still start anywhere.
 */
export function confine(nodes: CssNode[], condition: string): CssNode[] {
  return nodes.flatMap((node): CssNode | CssNode[] => {
    if (node.type === 'declaration') {
      // Only `@scope` has declarations with no rule around them.
      return {
        ...node,
        type: 'rule',
        head: '',
        body: `:where(:scope)${condition}`,
        tail: '',
        children: [node],
      };
    }
    if (isGroup(node)) return { ...node, children: confine(node.children!, condition) };
    if (node.type !== 'rule') return node;
    const confined = splitList(node.body)
      .map((selector) => constrainSubject(selector, condition))
      .join();
    if (!node.children!.some(holdsRules)) return { ...node, body: confined };
    // Nested rules would inherit the condition as one on their ancestors, so they get a plain parent.
    return unmixed(node.children!).map((child) =>
      holdsRules(child)
        ? { ...node, children: confine([child], condition) }
        : { ...node, body: confined, children: [child] },
    );
  });
}
