import { hash } from '../hash.js';
import { groupRulesIn, type CssNode } from '../syntax/nodes.js';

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
