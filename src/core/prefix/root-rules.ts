import {
  isCustomProperty,
  isGroupRule,
  layerBlock,
  mapRules,
  rulesIn,
  withValue,
  type CssNode,
} from '../syntax/nodes.js';
import { isInherited } from './inherited.js';
import type { Reading, Role } from './host.js';
import type { RootRole } from './root-names.js';

/*
 * On a page, whatever is set on `<body>` overrides what it inherits from `<html>`. Here the two are
 * one element, so the weaker declarations go into a layer below the rest.
 */

/** A rule whose selector the scoper has yet to write. */
export interface ReadRule extends CssNode {
  readings?: Reading[];
}

export const IMPORTANT = /!\s*important\s*$/i;
export const INHERITS = /^\s*(inherit|unset|revert)(?![\w-])/i;
const LONE_REFERENCE = /^(\s*var\([^,()]*)\)(?=\s*(!|$))/i;

/** The rule for just those of its readings that have one of these roles. */
export function asRole(rule: ReadRule, roles: Role[], children: CssNode[]): ReadRule[] {
  const readings = rule.readings?.filter(({ role }) => roles.includes(role));
  return readings?.length && children.length ? [{ ...rule, readings, children }] : [];
}

/** The declarations that a stylesheet has for each root. */
export type RootDeclarations = Record<RootRole, CssNode[]>;

export function rootDeclarations(stylesheet: CssNode[]): RootDeclarations {
  const byRole: Record<Role, CssNode[]> = { html: [], body: [], host: [], content: [] };
  for (const { readings, children } of rulesIn<ReadRule>(stylesheet)) {
    if (!readings) continue;
    for (const role of new Set(readings.map((reading) => reading.role)))
      for (const node of children!) byRole[role].push(node);
  }
  return byRole;
}

/** Shorthands and their longhands are one family, and so are all custom properties. */
const familyOf = ({ name }: CssNode): string =>
  name === 'line-height' ? 'font' : /^(?:-\w+-)?(color-scheme|\w*)/.exec(name)![1]!;

export const isLoneReference = ({ name, body }: CssNode): boolean =>
  !isCustomProperty(name) && LONE_REFERENCE.test(body);

/** What would have been inherited is now in the layer below. */
export function fromBelow(node: CssNode): CssNode {
  if (isLoneReference(node) && isInherited(node.name))
    return withValue(node, (value) => value.replace(LONE_REFERENCE, '$1,revert-layer)'));
  return { ...node, body: node.body.replace(INHERITS, 'revert-layer') };
}

function withoutImportance(node: CssNode): CssNode {
  const strip = (value: string): string => value.replace(IMPORTANT, '');
  return { ...(node.compileBody ? withValue(node, strip) : node), body: strip(node.body) };
}

/** Keeps every layer, for the sake of their order, and no other at-rule that has no rules. */
const skeleton = (nodes: CssNode[]): CssNode[] =>
  nodes.flatMap((node) => {
    if (node.type === 'rule' || (node.name === 'layer' && !node.children)) return node;
    const children = isGroupRule(node.name) ? skeleton(node.children ?? []) : [];
    return children.length || node.name === 'layer' ? { ...node, children } : [];
  });

/** Layers with the declarations for these roles. None stays important, or it would win again. */
export function lowered(
  stylesheet: CssNode[],
  roles: Role[],
  isLowered: (node: CssNode) => boolean,
): CssNode[] {
  return [false, true].flatMap((isImportant) => {
    const rules = mapRules<ReadRule>(stylesheet, (rule) => {
      const declarations = (rule.readings ? rule.children! : [])
        .filter((node) => isLowered(node) && IMPORTANT.test(node.body) === isImportant)
        .map((node) => fromBelow(withoutImportance(node)));
      return asRole(rule, roles, declarations);
    });
    return rulesIn(rules).length ? layerBlock('', skeleton(rules)) : [];
  });
}

/** The page may have declared the stylesheet's layers already. Only inside the first is below it. */
export function withBottom(stylesheet: CssNode[], layers: CssNode[]): CssNode[] {
  const first = stylesheet.find(({ name }) => name === 'layer')?.body.split(/[,.]/)[0];
  const start = stylesheet.findLastIndex(({ name }) => name === 'namespace') + 1;
  const bottom = first?.trim() ? [layerBlock(first, layers)] : layers;
  return [...stylesheet.slice(0, start), ...bottom, ...stylesheet.slice(start)];
}

export function withBodyOverHtml(stylesheet: CssNode[]): CssNode[] {
  const { html, body } = rootDeclarations(stylesheet);
  const onBody = new Set(body.filter(({ type }) => type === 'declaration').map(familyOf));
  const contested = new Set(
    html
      .filter(({ type }) => type === 'declaration')
      .map(familyOf)
      .filter((family) => onBody.has(family)),
  );
  if (!contested.size) return stylesheet;
  const isContested = (node: CssNode): boolean =>
    node.type === 'declaration' && contested.has(familyOf(node));
  const layers = lowered(stylesheet, ['html'], isContested);
  const rest = mapRules<ReadRule>(stylesheet, (rule) => {
    const declarations = rule.children!;
    if (!rule.readings || !declarations.some(isContested)) return [rule];
    return [
      ...asRole(
        rule,
        ['html'],
        declarations.filter((node) => !isContested(node)),
      ),
      ...asRole(
        rule,
        ['body'],
        declarations.map((node) => (isContested(node) ? fromBelow(node) : node)),
      ),
      ...asRole(rule, ['host', 'content'], declarations),
    ];
  });
  return withBottom(rest, layers);
}
