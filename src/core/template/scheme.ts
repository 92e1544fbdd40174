import { rulesIn, withValue, type CssNode } from '../syntax/nodes.js';
import { fill, type Part } from './slots.js';

const PREFERENCE = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;
const BOTH_SCHEMES = /light\s+dark|dark\s+light/i;
const BARE_ROOTS = /^(:root|html|body|:host\s*,|,\s*:host|[\s,])+$/i;

/** Answers `prefers-color-scheme` with the render's scheme, where it has one. */
export function withPreference(part: Part, written: string): Part {
  if (written.search(PREFERENCE) < 0) return part;
  return (context) => {
    const text = fill(part, context);
    const answer = (_: string, asked: string): string =>
      asked.toLowerCase() === context.scheme ? '(width >= 0)' : '(width < 0)';
    return context.scheme ? text?.replace(PREFERENCE, answer) : text;
  };
}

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
    if (rule.body[0] !== '.' && BARE_ROOTS.test(rule.body))
      rule.children = rule.children!.map(follow);
  return stylesheet;
}
