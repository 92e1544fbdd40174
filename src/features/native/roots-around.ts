import { isInherited } from '../../core/prefix/inherited.js';
import { asRole, lowered, withBottom, type ReadRule } from '../../core/prefix/root-rules.js';
import { mapRules, type CssNode } from '../../core/syntax/nodes.js';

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
