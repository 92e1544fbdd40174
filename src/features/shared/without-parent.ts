import { isInherited } from '../../core/prefix/inherited.js';
import {
  asRole,
  fromBelow,
  INHERITS,
  isLoneReference,
  type ReadRule,
} from '../../core/prefix/root-rules.js';
import { constrainSubject } from '../../core/prefix/selector.js';
import { mapRules, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';
import { mapPrefixedSheets, type Compilation } from '../../styler/compile-hooks.js';

const takesFromParent = ({ name, body }: CssNode): boolean =>
  (name === 'all' || isInherited(name)) && INHERITS.test(body);

/** Whether a value is, or without its custom property would be, that of the element's parent. */
const looksAtParent = (node: CssNode): boolean =>
  takesFromParent(node) || (isInherited(node.name) && isLoneReference(node));

/** A rule for content may match the host too. This one undoes what it inherits there. */
function undoneOnHost(rule: ReadRule, host: string): ReadRule[] {
  const children = rule.children!.filter(takesFromParent).map(fromBelow);
  if (!children.length) return [];
  const onHost = (selector: string): string => constrainSubject(selector, `:where(${host})`);
  const readings = rule.readings?.map((reading) => ({ ...reading, rest: onHost(reading.rest) }));
  return [{ ...rule, body: splitList(rule.body).map(onHost).join(), readings, children }];
}

const withoutParent = (stylesheet: CssNode[], host: string): CssNode[] =>
  mapRules<ReadRule>(stylesheet, (rule) => {
    const children = rule.children!;
    if (!children.some(looksAtParent)) return [rule];
    const forRoots = children.map((node) => (looksAtParent(node) ? fromBelow(node) : node));
    const forContent = rule.readings ? asRole(rule, ['content'], children) : [rule];
    return [
      ...asRole(rule, ['html', 'body', 'host'], forRoots),
      ...forContent.flatMap((each) => [each, ...undoneOnHost(each, host)]),
    ];
  });

const detached = new WeakSet<Compilation>();

/** Where the host's parent is not part of the stylesheet's page, nothing is taken from it. */
export function detachFromParent(compilation: Compilation): void {
  if (!detached.has(compilation)) mapPrefixedSheets(compilation, withoutParent);
  detached.add(compilation);
}
