import { isCustomProperty, isGroupRule, type CssNode } from '../../../core/syntax/nodes.js';
import { DASHED_NAME } from '../../../features/isolate/rename.js';
import type { StyleHooks } from '../../../style/config.js';

/**
 * Gives each declaration that uses one of these custom properties a rule of its own, in its place, and
 * each at-rule with a token in its condition too. Its versions then multiply with no other's.
 */
export function splittingAt(properties: string[]): StyleHooks {
  function afterPrefixing(_: unknown, stylesheet: CssNode[]): void {
    const names = new Set(properties);
    const uses = ({ type, body }: CssNode): boolean =>
      type === 'at-rule'
        ? /var\(/i.test(body)
        : !!body.match(DASHED_NAME)?.some((name) => names.has(name));

    /** Returns the pieces of a node, each with whether it has to stand alone. */
    function split(node: CssNode): [CssNode, isAlone: boolean][] {
      const { type, name, body, children } = node;
      const isAlone = uses(node);
      if (isAlone && isCustomProperty(name)) names.add(name);
      if (!children?.length) return [[node, isAlone]];
      const pieces = children.flatMap(split);
      // Each piece of a layer without a name would be a layer of its own.
      if (type === 'at-rule' && (!isGroupRule(name) || (name === 'layer' && !body.trim())))
        return [[node, isAlone || pieces.some(([, each]) => each)]];
      const runs: [CssNode, boolean][] = [];
      pieces.forEach(([child, each], index) => {
        if (!index || each || pieces[index - 1]![1])
          runs.push([{ ...node, children: [] }, isAlone || each]);
        runs.at(-1)![0].children!.push(child);
      });
      return runs;
    }

    for (const node of stylesheet.splice(0))
      for (const [piece] of split(node)) stylesheet.push(piece);
  }
  return { name: 'split', templateKey: () => properties, compile: () => ({ afterPrefixing }) };
}
