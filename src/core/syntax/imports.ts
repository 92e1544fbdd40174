import type { Report } from '../errors.js';
import { MAX_REPORTS } from '../limits.js';
import { errorAt, type CssNode } from './nodes.js';

export const isImport = (node: CssNode): boolean =>
  node.type === 'at-rule' && node.name === 'import';

/** Leaves out each `@import`, which would bring in unscoped rules if anything honoured it. */
export function reportImports(nodes: CssNode[], report: Report): CssNode[] {
  for (const node of nodes.filter(isImport).slice(0, MAX_REPORTS)) {
    report(errorAt(node, 'import-ignored', `Ignored @import${node.body}`));
  }
  return nodes.filter((node) => !isImport(node));
}
