import { rulesIn, withValue, type CssNode } from '../syntax/nodes.js';
import { fill, type Part } from './slots.js';

const BOTH_SCHEMES = /light\s+dark|dark\s+light/i;
const BARE_ROOT = /:root|html|body|:host(?=\s*,)|,\s*:host/gi;

/** A `color-scheme` that leaves the choice to the system leaves it to the render instead. */
export const withChosenScheme =
  (part: Part): Part =>
  (context) => {
    const text = fill(part, context);
    return context.scheme ? text?.replace(BOTH_SCHEMES, context.scheme) : text;
  };

/** The `color-scheme` that a stylesheet gives the page's root is a default, unless it says `only`. */
export function followRootScheme(stylesheet: CssNode[]): CssNode[] {
  const follow = (node: CssNode): CssNode =>
    node.name === 'color-scheme' && !/only|!/i.test(node.body)
      ? withValue(node, (value, { scheme }) => scheme ?? value)
      : node;
  for (const rule of rulesIn(stylesheet))
    if (rule.body[0] !== '.' && !/[^\s,]/.test(rule.body.replace(BARE_ROOT, '')))
      rule.children = rule.children!.map(follow);
  return stylesheet;
}
