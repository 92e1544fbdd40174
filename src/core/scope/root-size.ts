import { isCustomProperty, mapRules, rulesIn, withValue, type CssNode } from '../syntax/nodes.js';
import { mapPlainText } from '../syntax/plain-text.js';
import { asRole, IMPORTANT, rootDeclarations, type ReadRule } from './root-rules.js';

/*
 * The host has one font size where a page has two, `<html>`'s and `<body>`'s, and `rem` follows
 * neither. So the first is kept as a length in a custom property, for the others to use.
 */
export const ROOT_SIZE = '--tp-rem';

const RELATIVE_LENGTH =
  /(?<![\w#@.\x80-\uffff-])([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(r?em(?![\w(\x80-\uffff-])|%)/gi;
const REFERENCE = /(?<![\w#@\x80-\uffff-])var\(\s*--([\w-]+)(\s*\))?/g;
const SIZE_IN_FONT = /(?<![\w.])(?:[\d.]+(?:[a-z]+|%)|(?:calc|clamp)\((?:[^()]|\([^()]*\))*\))/i;

/** Writes lengths as multiples of `rem`, and with `em` also those in `em` and `%`. */
export function withUnits(value: string, rem?: string, em?: string): string {
  const convert = (length: string, amount: string, unit: string): string => {
    const size = /^r/i.test(unit) ? rem : em;
    return size ? `calc(${unit === '%' ? Number(amount) / 100 : amount}*${size})` : length;
  };
  return mapPlainText(value, (text) => text.replace(RELATIVE_LENGTH, convert));
}

const sizeInFont = (value: string): string =>
  SIZE_IN_FONT.exec(mapPlainText(value, String, () => ' '))?.[0] ?? '';

export const setsSize = ({ name, body }: CssNode): boolean =>
  name === 'font-size' || (name === 'font' && SIZE_IN_FONT.test(body));

/** The custom properties that these declarations rest on, as far as the stylesheet sets them. */
function propertiesBehind(declarations: CssNode[], stylesheet: CssNode[]): Set<string> {
  const all = rulesIn(stylesheet).flatMap(({ children }) => children!);
  const properties = new Set<string>();
  const queue = new Set(declarations);
  for (const { body } of queue) {
    for (const [, name] of body.matchAll(REFERENCE)) {
      for (const node of all.filter((each) => each.name === `--${name}`)) {
        properties.add(node.name);
        queue.add(node);
      }
    }
  }
  return properties;
}

/** Follows each font size for a root with the same as a length, in which `1em` is `em`. */
function withSizeAsLength(
  stylesheet: CssNode[],
  role: 'html' | 'body',
  em: string,
  rem?: string,
): CssNode[] {
  // A custom property may hold a percentage, so each that is involved gets a twin with a length.
  const twinned = propertiesBehind(rootDeclarations(stylesheet)[role].filter(setsSize), stylesheet);
  const twinOf = (name: string): string => (twinned.has(name) ? `${name}-tp-${role}` : name);

  const asLength = (node: CssNode, name: string): CssNode =>
    withValue({ ...node, name, head: `;${name}:`, tail: ';' }, (value, context) => {
      const size = node.name === 'font' ? sizeInFont(value) : value;
      if (!isCustomProperty(node.name) && !/[\d(]/.test(size)) return role === 'html' ? em : value;
      const fillReference = (_: string, property: string, end = ''): string =>
        (end && context.token(property)) || `var(${twinOf(`--${property}`)}${end}`;
      const filled = mapPlainText(size, (text) => text.replace(REFERENCE, fillReference));
      return withUnits(filled, rem, em);
    });

  return mapRules<ReadRule>(stylesheet, (rule) => {
    const { children = [] } = rule;
    const twins = children.filter(({ name }) => twinned.has(name));
    const sizes = (rule.readings ? children.filter(setsSize) : []).flatMap((node) => {
      const isKeyword = /^\s*[a-z-]+\s*$/i.test(node.body.replace(IMPORTANT, ''));
      const size = isKeyword ? [] : [asLength(node, 'font-size')];
      return role === 'html' ? [asLength(node, ROOT_SIZE), ...size] : size;
    });
    return [
      {
        ...rule,
        children: [...children, ...twins.map((node) => asLength(node, twinOf(node.name)))],
      },
      ...asRole(rule, [role], sizes),
    ];
  });
}

/** `base` is the size that `<html>`'s own is relative to, and `root` the one for `<body>`'s. */
export function withRootSizes(stylesheet: CssNode[], root: string, base?: string): CssNode[] {
  const withHtml = withSizeAsLength(stylesheet, 'html', base ?? '1em', base);
  return withSizeAsLength(withHtml, 'body', root);
}
