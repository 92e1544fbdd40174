import { createNode, rulesIn, type CssNode } from '../syntax/nodes.js';
import { mapPlainText } from '../syntax/plain-text.js';
import { namesRole } from './root-names.js';
import { subjectOf } from './selector.js';
import { splitList } from '../syntax/scanner.js';

/*
 * `rlh` and its like measure the font of the page's root. Registered properties measure the
 * host's in their place, and pass the lengths down.
 */

const ROOT_FONT_LENGTH =
  /(?<![\w#@.\x80-\uffff-])([+-]?\d*\.?\d+(?:e[+-]?\d+)?)r(lh|ex|ch|cap|ic)(?![\w(\x80-\uffff-])/gi;

const measureOf = (unit: string): string => `--tp-r${unit.toLowerCase()}`;

const declaration = (name: string, body: string): CssNode =>
  createNode('declaration', { name, head: `${name}:`, body, tail: ';' });

const unitsIn = (nodes: CssNode[]): string[] =>
  nodes.flatMap(({ body, children }) =>
    children ? unitsIn(children) : [...body.matchAll(ROOT_FONT_LENGTH)].map((match) => match[2]!),
  );

const setsRootFont = ({ body, children }: CssNode): boolean =>
  children!.some(({ name }) => /^(font|line-height)/.test(name)) &&
  splitList(body).some((selector) => namesRole(subjectOf(selector), 'html'));

/** The rules that take the measures which `stylesheet` uses, unless the page's root will do. */
export function measuringRules(stylesheet: CssNode[], isolate?: boolean): CssNode[] {
  const units = [...new Set(unitsIn(stylesheet))];
  if (!units.length || !(isolate || rulesIn(stylesheet).some(setsRootFont))) return [];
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
    createNode('rule', { body: ':root', children: [declaration(measureOf(unit), `1${unit}`)] }),
  ]);
}

export const withMeasures = (value: string): string =>
  mapPlainText(value, (text) =>
    text.replace(
      ROOT_FONT_LENGTH,
      (length, amount: string, unit: string) => `calc(${amount}*var(${measureOf(unit)},${length}))`,
    ),
  );
