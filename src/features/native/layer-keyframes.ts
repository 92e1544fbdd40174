import { isGroupRule, isKeyframes, layerBlock, type CssNode } from '../../core/syntax/nodes.js';

/** Takes out the keyframes that are in no layer, and gives them inside their conditions. */
function takeKeyframes(nodes: CssNode[]): CssNode[] {
  const taken: CssNode[] = [];
  for (const node of nodes.splice(0)) {
    (isKeyframes(node) ? taken : nodes).push(node);
    if (node.name === 'layer' || !isGroupRule(node.name) || !node.children) continue;
    const children = takeKeyframes(node.children);
    if (children.length) taken.push({ ...node, children });
  }
  return taken;
}

/**
 * Moves keyframes into a last layer, in place. There they give way to the page's own of the same
 * name, and still beat those in the stylesheet's layers.
 */
export function layerKeyframes(stylesheet: CssNode[]): void {
  const keyframes = takeKeyframes(stylesheet);
  if (keyframes.length) stylesheet.push(layerBlock('', keyframes));
}
