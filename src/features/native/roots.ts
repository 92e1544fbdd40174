import { isInherited } from '../../core/prefix/inherited.js';
import { asRole, lowered, withBottom, type ReadRule } from '../../core/prefix/root-rules.js';
import { setsSize } from '../../core/prefix/root-size.js';
import { mapRules, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';

/** Settled, a rule is the host's alone: nothing has to order it against another root's any more. */
const settled = (rule: ReadRule): ReadRule[] => [
  { ...rule, readings: rule.readings!.map((reading) => ({ ...reading, role: 'host' })) },
];

/** A portal takes the roots' inherited values, below its own rules, and nothing else of theirs. */
export function withRootsAround(stylesheet: CssNode[]): CssNode[] {
  const passesOn = ({ name }: CssNode): boolean => isInherited(name);
  const layers = [
    ...lowered(stylesheet, ['html'], passesOn),
    ...lowered(stylesheet, ['body', 'host'], passesOn),
  ];
  const content = mapRules<ReadRule>(stylesheet, (rule) =>
    rule.readings ? asRole(rule, ['content'], rule.children!) : [rule],
  );
  return withBottom(content, mapRules(layers, settled));
}

/** `*` is read as content, but the font size that it sets is also that of both roots. */
export const withUniversalSizes = (stylesheet: CssNode[]): CssNode[] =>
  mapRules(stylesheet, (rule) => {
    const isUniversal =
      rule.body.includes('*') && splitList(rule.body).some((each) => each.trim() === '*');
    const children = isUniversal ? rule.children!.filter(setsSize) : [];
    return children.length
      ? [rule, { ...rule, body: ':where(html),:where(body)', children }]
      : [rule];
  });
