import { groupRulesIn, type CssNode } from '../../core/syntax/nodes.js';

/** Removes, in place, the rules that could only change how the whole page prints or navigates. */
export function dropPageRules(stylesheet: CssNode[]): void {
  const blocks = [stylesheet, ...groupRulesIn(stylesheet).map(({ children = [] }) => children)];
  for (const nodes of blocks)
    for (const node of nodes.splice(0))
      if (node.type !== 'at-rule' || !/^(page|view-transition)$/.test(node.name)) nodes.push(node);
}
