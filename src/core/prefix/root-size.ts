import { checkAdditions } from '../limits.js';
import { replaceEach } from '../long-text.js';
import { isCustomProperty, mapRules, rulesIn, withValue, type CssNode } from '../syntax/nodes.js';
import { mapPlainText } from '../syntax/plain-text.js';
import { fill } from '../template/slots.js';
import {
  asRole,
  IMPORTANT,
  rootDeclarations,
  type ReadRule,
  type RootDeclarations,
} from './root-rules.js';

/*
 * The host has one font size where a page has two, `<html>`'s and `<body>`'s, and `rem` follows
 * neither. So the first is kept as a length in a custom property, for the others to use.
 */
export const ROOT_SIZE = '--tp-rem';

const RELATIVE_LENGTH =
  /(?<![\w#@.\x80-\uffff-])([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(r?em(?![\w(\x80-\uffff-])|%)/gi;
const REFERENCE = /(?<![\w#@\x80-\uffff-])var\(\s*--([\w-]+)(\s*\))?/g;
const SIZE_IN_FONT =
  /(?<![\w.])(?:[\d.]+(?:[a-z]+|%)|(?:calc|clamp)\([^()]*(?:\([^()]*\)[^()]*){0,999}\))/i;
const UNCHANGED_SIZE = /^(100%|1em)$/i;

/** In `em` of the default size. */
const SIZE_BY_KEYWORD = new Map([
  ['xx-small', 9 / 16],
  ['x-small', 10 / 16],
  ['small', 13 / 16],
  ['smaller', 1 / 1.2],
  ['large', 18 / 16],
  ['larger', 1.2],
  ['x-large', 1.5],
  ['xx-large', 2],
  ['xxx-large', 3],
]);

/** Writes lengths as multiples of `rem`, and with `em` also those in `em` and `%`. */
export function withUnits(value: string, rem?: string, em?: string): string {
  const convert = ([length = '', amount, unit = '']: string[]): string => {
    const size = /^r/i.test(unit) ? rem : em;
    return size ? `calc(${unit === '%' ? Number(amount) / 100 : amount}*${size})` : length;
  };
  return mapPlainText(value, (text) => replaceEach(text, RELATIVE_LENGTH, convert));
}

const sizeInFont = (value: string): string =>
  SIZE_IN_FONT.exec(mapPlainText(value, String, () => ' '))?.[0] ?? '';

export const setsSize = ({ name, body }: CssNode): boolean =>
  name === 'font-size' || (name === 'font' && SIZE_IN_FONT.test(body));

export const isRelativeSize = ({ body }: CssNode): boolean => /\d(em|%)/i.test(body);

/** Whether `<body>` would inherit this as a length, which `<html>`'s font size has settled. */
const isRelativeSpacing = (node: CssNode): boolean =>
  /^(line-height|letter-spacing|word-spacing)$/.test(node.name) && isRelativeSize(node);

/** The custom properties that these declarations rest on, and whether the stylesheet sets each. */
export function propertiesBehind(
  declarations: CssNode[],
  stylesheet: CssNode[],
): Map<string, boolean> {
  const valuesByName = new Map<string, string[]>();
  for (const { children } of declarations.length ? rulesIn(stylesheet) : []) {
    for (const { name, body } of children!) {
      if (isCustomProperty(name) && !valuesByName.get(name)?.push(body))
        valuesByName.set(name, [body]);
    }
  }
  const properties = new Map<string, boolean>();
  const queue = declarations.map(({ body }) => body);
  for (const value of queue) {
    for (const [, name] of value.matchAll(REFERENCE)) {
      const property = `--${name}`;
      if (properties.has(property)) continue;
      properties.set(property, valuesByName.has(property));
      for (const each of valuesByName.get(property) ?? []) queue.push(each);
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
  const twinOf = (name: string): string => (twinned.get(name) ? `${name}-tp-${role}` : name);

  let count = 0;
  const asLength = (node: CssNode, name: string): CssNode => {
    checkAdditions(++count);
    const length = withValue({ ...node, name, head: `;${name}:`, tail: ';' }, (value, context) => {
      const size = node.name === 'font' ? sizeInFont(value) : value;
      if (!isCustomProperty(node.name) && !/[\d(]/.test(size)) {
        const factor = SIZE_BY_KEYWORD.get(size.replace(IMPORTANT, '').trim().toLowerCase()) ?? 1;
        return role === 'html' ? `calc(${factor}*${em})` : value;
      }
      const fillReference = (_: string, property: string, end = ''): string =>
        (end && context.token(property)) || `var(${twinOf(`--${property}`)}${end}`;
      const filled = mapPlainText(size, (text) => text.replace(REFERENCE, fillReference));
      return withUnits(filled, rem, em);
    });
    // The units are in the tokens' own values, so a server's stand-ins for those will not do.
    return {
      ...length,
      compileBody(compile) {
        const part = length.compileBody!(compile);
        return (context) => fill(part, { ...context, standIn: undefined });
      },
    };
  };

  const ownSize = (node: CssNode): CssNode[] => {
    const value = node.body.replace(IMPORTANT, '').trim();
    if (/^[a-z-]+$/i.test(value)) return [];
    if (!UNCHANGED_SIZE.test(value)) return [asLength(node, 'font-size')];
    // A length would cost monospace text its smaller default size.
    const keyword = role === 'html' && rem ? 'medium' : 'inherit';
    return [{ ...node, head: `;${node.head}`, body: node.body.replace(value, keyword) }];
  };

  return mapRules<ReadRule>(stylesheet, (rule) => {
    const { children = [] } = rule;
    const twins = children.filter(({ name }) => twinned.has(name));
    const sizes = (rule.readings ? children.filter(setsSize) : []).flatMap((node) => {
      const size = ownSize(node);
      return role === 'html' ? [asLength(node, ROOT_SIZE), ...size] : size;
    });
    const spacings = (
      role === 'html' && rule.readings ? children.filter(isRelativeSpacing) : []
    ).map((node) =>
      withValue({ ...node, head: `;${node.head}` }, (value) =>
        withUnits(value, undefined, `var(${ROOT_SIZE},${rem ?? '1rem'})`),
      ),
    );
    if (!twins.length && !sizes.length && !spacings.length) return [rule];
    return [
      {
        ...rule,
        children: [...children, ...twins.map((node) => asLength(node, twinOf(node.name)))],
      },
      ...asRole(rule, [role], [...sizes, ...spacings]),
    ];
  });
}

export interface RootSizes {
  /** The size that `<body>`'s own is relative to. */
  root: string;
  /** The one that `<html>`'s is relative to, if not that of the host's parent. */
  base?: string;
}

/** Whether `<body>` changes a font size that something of `<html>`'s rests on. */
export const hasTwoSizes = ({ html, body }: RootDeclarations): boolean =>
  body.some(setsSize) && html.some((node) => setsSize(node) || isRelativeSpacing(node));

export function withRootSizes(stylesheet: CssNode[], { root, base }: RootSizes): CssNode[] {
  const withHtml = withSizeAsLength(stylesheet, 'html', base ?? '1em', base);
  return withSizeAsLength(withHtml, 'body', root);
}
