import { hash } from '../hash.js';
import {
  groupRulesIn,
  isGroupRule,
  isKeyframes,
  layerBlock,
  type CssNode,
} from '../syntax/nodes.js';

/**
 * A second copy of a stylesheet joins the first one's named layers, but would put its anonymous
 * ones after them all. So where there are both kinds, the anonymous get names, in place.
 */
export function nameLayers(stylesheet: CssNode[]): void {
  const layers = groupRulesIn(stylesheet).filter(({ name }) => name === 'layer');
  const anonymous = layers.filter(({ body }) => !body.trim());
  if (!anonymous.length || anonymous.length === layers.length) return;
  const id = hash(anonymous[0]!.source.text);
  anonymous.forEach((layer, index) => (layer.body = ` tp-${id}-${index}`));
}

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
