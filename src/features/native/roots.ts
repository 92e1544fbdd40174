import { isInherited } from '../../core/prefix/inherited.js';
import {
  asRole,
  IMPORTANT,
  lowered,
  rootDeclarations,
  withBottom,
  type ReadRule,
} from '../../core/prefix/root-rules.js';
import { setsSize } from '../../core/prefix/root-size.js';
import { declaration, mapRules, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';

/*
 * A page passes the `overflow` of `<html>`, or else that of `<body>`, on to the viewport, so it
 * makes neither a scroll container. On the host it would, and sticky content would stop sticking.
 */

/** Set, to nothing, while `<html>` has an overflow. Then `<body>` keeps its own. */
const HTML_HAS_OVERFLOW = '--tp-html-overflow';

const SCROLLS = /\b(hidden|auto|scroll|overlay)\b/gi;

const setsOverflow = ({ name, compileBody }: CssNode): boolean =>
  /^overflow(-(x|y|block|inline))?$/.test(name) && !compileBody;

/** What the viewport would hide is clipped, and what it would scroll to is left to the page's. */
const passedOn = (value: string): string =>
  value.replace(SCROLLS, (word) => (/^hidden$/i.test(word) ? 'clip' : 'visible'));

const onHtml = ({ name, body }: CssNode): CssNode[] => [
  declaration(name, passedOn(body)),
  declaration(HTML_HAS_OVERFLOW, /hidden|auto|scroll|overlay|clip/i.test(body) ? ' ' : 'initial'),
];

function onBody({ name, body }: CssNode, hasRival: boolean): CssNode[] {
  if (!hasRival) return [declaration(name, passedOn(body))];
  const [important = ''] = IMPORTANT.exec(body) ?? [];
  const value = body.replace(IMPORTANT, '');
  return [
    declaration(`--tp-${name}`, `var(${HTML_HAS_OVERFLOW}) ${value}${important}`),
    declaration(name, `var(--tp-${name},${passedOn(value)})${important}`),
  ];
}

/** Follows each rule for a root's overflow with one for what it comes to on the host. */
export function withRootOverflow(stylesheet: CssNode[]): CssNode[] {
  const { html, body } = rootDeclarations(stylesheet);
  const hasRival = html.some(setsOverflow);
  if (!hasRival && !body.some(setsOverflow)) return stylesheet;
  return mapRules<ReadRule>(stylesheet, (rule) => {
    const overflows = rule.readings ? rule.children!.filter(setsOverflow) : [];
    return [
      rule,
      ...asRole(rule, ['html'], overflows.flatMap(onHtml)),
      ...asRole(
        rule,
        ['body'],
        overflows.flatMap((node) => onBody(node, hasRival)),
      ),
    ];
  });
}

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
