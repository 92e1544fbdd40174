import { replaceEach } from '../../../core/long-text.js';
import { createNode, declaration, ruleOf, type CssNode } from '../../../core/syntax/nodes.js';
import { mapPlainText } from '../../../core/syntax/plain-text.js';
import type { Rewrite } from '../../../core/template/compile.js';
import {
  allNodes,
  appendRules,
  isPrefixed,
  type Compilation,
} from '../../../styler/compile-hooks.js';

/*
 * `rlh` and its like measure the font of the page's root. Registered properties measure the
 * host's in their place, and pass the lengths down.
 */

const ROOT_FONT_LENGTH =
  /(?<![\w#@.\x80-\uffff-])([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)r(lh|ex|ch|cap|ic)(?![\w(\x80-\uffff-])/gi;

const measureOf = (unit: string): string => `--tp-r${unit.toLowerCase()}`;

function unitsIn(nodes: CssNode[], units = new Set<string>()): Set<string> {
  for (const { body, children } of nodes) {
    if (children) unitsIn(children, units);
    else if (/\dr[lci]|\drex/i.test(body))
      for (const match of body.matchAll(ROOT_FONT_LENGTH)) units.add(match[2]!);
  }
  return units;
}

function measuringRules(units: string[]): CssNode[] {
  return units.flatMap((unit) => [
    createNode('at-rule', {
      name: 'property',
      head: '@property ',
      body: measureOf(unit),
      children: [
        declaration('syntax', '"<length>"'),
        declaration('inherits', 'true'),
        declaration('initial-value', '0px'),
      ],
    }),
    ruleOf(':root', declaration(measureOf(unit), `1${unit}`)),
  ]);
}

const withMeasures: Rewrite = (value, { type }) =>
  type === 'declaration'
    ? mapPlainText(value, (text) =>
        replaceEach(
          text,
          ROOT_FONT_LENGTH,
          ([length, amount, unit = '']) => `calc(${amount}*var(${measureOf(unit)},${length}))`,
        ),
      )
    : value;

/** Measures the font units that the CSS uses, if `isNeeded` finds that the page's root will not do. */
export function measureRootFont(
  compilation: Compilation,
  isNeeded: (nodes: CssNode[]) => boolean,
): void {
  if (!isPrefixed(compilation) || compilation.rewrites.has('measures')) return;
  const nodes = allNodes(compilation);
  const units = [...unitsIn(nodes)];
  if (!units.length || !isNeeded(nodes)) return;
  appendRules(compilation, measuringRules(units));
  compilation.rewrites.set('measures', withMeasures);
}
