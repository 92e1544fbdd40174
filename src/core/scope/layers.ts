import { hash } from '../hash.js';
import { groupRulesIn, isKeyframes, layerBlock, type CssNode } from '../syntax/nodes.js';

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

/** Puts keyframes in a layer, in place, where they give way to the page's own of the same name. */
export function layerKeyframes(stylesheet: CssNode[]): void {
  for (const nodes of [
    stylesheet,
    ...groupRulesIn(stylesheet).map(({ children = [] }) => children),
  ]) {
    nodes.forEach((node, index) => {
      if (isKeyframes(node)) nodes[index] = layerBlock('', [node]);
    });
  }
}
