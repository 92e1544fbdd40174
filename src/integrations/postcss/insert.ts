import type { ChildNode, Root } from 'postcss';

/**
 * Puts generated nodes before `next`, or at the end. No line is added, so a Sass compiler that
 * reads the result still reports the author's line numbers.
 */
export function insertAt(root: Root, next: ChildNode | undefined, nodes: ChildNode[]): void {
  const space = next?.raws.before ?? '';
  if (next) next.before(nodes);
  else root.append(nodes);
  for (const node of nodes) {
    node.raws.before = node === nodes[0] ? space : ' ';
    // Bundlers expect every node to come from the file, and a source map would list a second one.
    node.source = root.source;
    if (node.type === 'rule') node.each((child) => void (child.source = root.source));
  }
  if (next) next.raws.before = ' ';
}
