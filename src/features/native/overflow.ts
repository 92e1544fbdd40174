import { checkAdditions } from '../../core/limits.js';
import {
  asRole,
  IMPORTANT,
  rootDeclarations,
  type ReadRule,
} from '../../core/prefix/root-rules.js';
import { propertiesBehind } from '../../core/prefix/root-size.js';
import { declaration, mapRules, withValue, type CssNode } from '../../core/syntax/nodes.js';

/*
 * A page passes the `overflow` of `<html>`, or else that of `<body>`, on to the viewport, so it
 * makes neither a scroll container. On the host it would, and sticky content would stop sticking.
 *
 * Only the browser knows what a `var()` holds. So each custom property that is involved gets twins,
 * which hold what its value comes to.
 */

/** Set, to nothing, while `<html>` has an overflow. Then `<body>` keeps its own. */
const HTML_HAS_OVERFLOW = '--tp-html-overflow';

const WORD = /[\w-]+/g;
const KEYWORD = /^(hidden|clip|auto|scroll|overlay)$/i;

const setsOverflow = ({ name }: CssNode): boolean => /^overflow(-(x|y|block|inline))?$/.test(name);

/** What the viewport would hide is clipped, and what it would scroll to is left to the page's. */
const passedOn = (value: string): string =>
  value.replace(WORD, (word) => {
    if (word.startsWith('--')) return `${word}-tp-passed`;
    return KEYWORD.test(word) ? (/^(hidden|clip)$/i.test(word) ? 'clip' : 'visible') : word;
  });

/** A value for `HTML_HAS_OVERFLOW`. Of several properties, the first that has an overflow decides. */
function hasOverflow(value: string): string {
  const words: string[] = value.match(WORD) ?? [];
  if (words.some((word) => KEYWORD.test(word))) return ' ';
  const properties = words.filter((word) => word.startsWith('--'));
  return properties.reduce((others, name) => `var(${name}-tp-has,${others})`, 'var(--tp-none)');
}

/** A declaration of `name`, with what `map` makes of the node's value. */
const derived = (node: CssNode, name: string, map: (value: string) => string): CssNode =>
  withValue({ ...node, name, head: `;${name}:`, tail: ';' }, (value) => {
    const [important = ''] = IMPORTANT.exec(value) ?? [];
    return map(value.replace(IMPORTANT, '')) + important;
  });

const twinsOf = (node: CssNode): CssNode[] => [
  derived(node, `${node.name}-tp-passed`, passedOn),
  derived(node, `${node.name}-tp-has`, hasOverflow),
];

const asToken = (property: string): CssNode => ({
  ...declaration(property, ''),
  compileBody: () => (context) => context.token(property.slice(2)),
});

const onHtml = (node: CssNode): CssNode[] => [
  derived(node, node.name, passedOn),
  derived(node, HTML_HAS_OVERFLOW, hasOverflow),
];

function onBody(node: CssNode, hasRival: boolean): CssNode[] {
  const { name } = node;
  if (!hasRival) return [derived(node, name, passedOn)];
  return [
    derived(node, `--tp-${name}`, (value) => `var(${HTML_HAS_OVERFLOW}) ${value}`),
    derived(node, name, (value) => `var(--tp-${name},${passedOn(value)})`),
  ];
}

/** Follows each rule for a root's overflow with one for what it comes to on the host. */
export function withRootOverflow(stylesheet: CssNode[]): CssNode[] {
  const { html, body } = rootDeclarations(stylesheet);
  const onRoots = [...html, ...body].filter(setsOverflow);
  if (!onRoots.length) return stylesheet;
  const hasRival = html.some(setsOverflow);
  const twinned = propertiesBehind(onRoots, stylesheet);
  let count = 0;
  return mapRules<ReadRule>(stylesheet, (rule) => {
    const children = rule.children!;
    const overflows = children.filter(setsOverflow);
    // The declaration that publishes the tokens is called `--`.
    const twins = children
      .flatMap((node) => (node.name === '--' ? [...twinned.keys()].map(asToken) : node))
      .filter(({ name }) => twinned.has(name))
      .flatMap(twinsOf);
    checkAdditions((count += twins.length));
    return [
      { ...rule, children: [...children, ...twins] },
      ...asRole(rule, ['html'], overflows.flatMap(onHtml)),
      ...asRole(
        rule,
        ['body'],
        overflows.flatMap((node) => onBody(node, hasRival)),
      ),
    ];
  });
}
