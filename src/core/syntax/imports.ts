import type { Report } from '../errors.js';
import { MAX_REPORTS } from '../limits.js';
import { errorAt, type CssNode } from './nodes.js';

export const isImport = (node: CssNode): boolean =>
  node.type === 'at-rule' && node.name === 'import';

/**
 * Reports and leaves out each `@import` from the node at `start` on. It would bring in unscoped
 * rules if anything honoured it.
 */
export function reportImports(nodes: CssNode[], report: Report, start = 0): CssNode[] {
  const isIgnored = (node: CssNode, index: number): boolean => index >= start && isImport(node);
  const reason = start ? ', which comes after other rules' : '';
  for (const node of nodes.filter(isIgnored).slice(0, MAX_REPORTS)) {
    report(errorAt(node, 'import-ignored', `Ignored @import${node.body}${reason}`));
  }
  return nodes.filter((node, index) => !isIgnored(node, index));
}

/** As in a browser, imports count only ahead of all rules but the `@layer` statements before them. */
export function withoutLateImports(nodes: CssNode[], report: Report): CssNode[] {
  const firstImport = nodes.findIndex(isImport);
  const firstRule = nodes.findIndex(
    ({ children, name }, index) =>
      children || name === 'namespace' || (name === 'layer' && index > firstImport),
  );
  return firstRule < 0 ? nodes : reportImports(nodes, report, firstRule + 1);
}
