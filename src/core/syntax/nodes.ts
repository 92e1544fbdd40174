import { placeOf, ThemeError } from '../errors.js';
import { checkAdditions } from '../limits.js';
import { fill, type Part, type RenderContext } from '../template/slots.js';

export interface Source {
  text: string;
  /** Names the file in errors, and is the base of its relative URLs. */
  url?: string;
}

/** A piece of a stylesheet, written as `head + body + tail`, or `head + body + { children }`. */
export interface CssNode {
  type: 'comment' | 'declaration' | 'rule' | 'at-rule';
  /** The property or at-rule, without escapes, in lower case unless it is a custom property. */
  name: string;
  /** `color:` or `@media`, as written. Empty for rules and comments. */
  head: string;
  /** The value, prelude, selector list or comment, as written. */
  body: string;
  /** The `;`, if there is one. */
  tail: string;
  children: CssNode[] | undefined;
  source: Source;
  offset: number;
  /** Set by a plugin that computes a declaration's value. `compile` handles ordinary CSS text. */
  compileBody?: (compile: (text: string) => Part) => Part;
}

export const errorAt = (node: CssNode, code: string, message: string): ThemeError =>
  new ThemeError(code, message, placeOf(node.source, node.offset));

export const isCustomProperty = (name: string): boolean => name.startsWith('--');

export const isKeyframes = (node: CssNode): boolean =>
  node.type === 'at-rule' && /^(-\w+-)?keyframes$/.test(node.name);

/** Whether an at-rule holds style rules. */
export const isGroupRule = (name: string): boolean =>
  /^(media|supports|container|layer|starting-style|scope|(-moz-)?document)$/.test(name);

/** The style rules among `nodes` and in their group rules, but not those nested in a style rule. */
export function rulesIn<Rule extends CssNode>(nodes: CssNode[], rules: Rule[] = []): Rule[] {
  for (const node of nodes) {
    if (node.type === 'rule') rules.push(node as Rule);
    else if (node.children && isGroupRule(node.name)) rulesIn(node.children, rules);
  }
  return rules;
}

/** The group rules among `nodes` and inside each other, `@layer` statements included. */
export const groupRulesIn = (nodes: CssNode[]): CssNode[] =>
  nodes
    .filter(({ type, name }) => type === 'at-rule' && isGroupRule(name))
    .flatMap((node) => [node, ...groupRulesIn(node.children ?? [])]);

/** A copy in which each of those rules has given way to what `map` makes of it. */
export function mapRules<Rule extends CssNode>(
  stylesheet: CssNode[],
  map: (rule: Rule) => Rule[],
): CssNode[] {
  let [added, untouched] = [0, 0];
  const mapNode = (node: CssNode): CssNode | CssNode[] => {
    const { type, children, name } = node;
    if (type !== 'rule')
      return children && isGroupRule(name)
        ? { ...node, children: children.flatMap(mapNode) }
        : node;
    const rules = map(node as Rule);
    if (rules.length > 1) checkAdditions((added += rules.length - 1));
    else untouched++;
    return rules;
  };
  const mapped = stylesheet.flatMap(mapNode);
  checkAdditions(added, untouched);
  return mapped;
}

/** A node that no stylesheet holds. */
export const createNode = (type: CssNode['type'], fields: Partial<CssNode>): CssNode => ({
  type,
  name: '',
  head: '',
  body: '',
  tail: '',
  children: undefined,
  source: { text: '' },
  offset: 0,
  ...fields,
});

export const declaration = (name: string, body: string): CssNode =>
  createNode('declaration', { name, head: `${name}:`, body, tail: ';' });

export const ruleOf = (selector: string, ...children: CssNode[]): CssNode =>
  createNode('rule', { body: selector, children });

export const layerBlock = (name: string, children: CssNode[]): CssNode =>
  createNode('at-rule', { name: 'layer', head: '@layer ', body: name, children });

/** A copy of a declaration whose value passes through `map` at each render. */
export const withValue = (
  node: CssNode,
  map: (value: string, context: RenderContext) => string,
): CssNode => ({
  ...node,
  compileBody(compile) {
    const part = node.compileBody?.(compile) ?? compile(node.body);
    return (context) => {
      const value = fill(part, context);
      return value && map(value, context);
    };
  },
});
