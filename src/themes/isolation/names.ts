import type { Report } from '../../core/errors.js';
import { decodeEscapes, quote, unquote } from '../../core/syntax/characters.js';
import { createNode, errorAt, type CssNode } from '../../core/syntax/nodes.js';
import type { Rewrite } from '../../core/template/compile.js';
import { OWN_REGION, SELF } from '../placeholders.js';

/* Fonts, registered properties and counter styles belong to the whole page. These get new names. */

/** Stands for the end of those names until their definitions are rendered. */
export const NAME_SUFFIX = '\0name';

const DASHED_NAME = /--[\w-]+/g;
const HAS_DASHED_NAME = /^(property|function|font-palette-values|position-try)$/;
const TAKES_FAMILY = /^(--|font(-family)?$)/;
const TAKES_COUNTER_STYLE = /^(--|(list-style(-type)?|counter-style|system|fallback|speak-as)$)/;

const NON_ASCII = /[\x80-\uffff]/;
const ESCAPE = /\\(?:[\da-f]{1,6}\s?|.)/gi;

/** Outside ASCII, a character means the same as its escape wherever it stands. */
const decodeNonAscii = (text: string): string =>
  text.replace(ESCAPE, (escape) => {
    const character = decodeEscapes(escape);
    return NON_ASCII.test(character) ? character : escape;
  });

function reportUnreadableName(definition: CssNode, report: Report): void {
  if (!/var\(|\\/i.test(definition.body)) return;
  const message =
    `The name ${definition.body.trim()} is shared with the page, as isolate cannot rename it. ` +
    "Write it out plainly, or put a font among the theme's fonts";
  report(errorAt(definition, 'shared-name', message));
}

const descendants = (nodes: CssNode[]): CssNode[] =>
  nodes.flatMap((node) => (node.children ? [node, ...descendants(node.children)] : node));

/** A theme names fonts too, and a suffix after its backslash would undo an escape. */
const anyOf = (names: string[]): string =>
  names
    .filter((name) => name && !name.includes('\\'))
    .map((name) => name.replace(/[^\w\s]/g, '\\$&'))
    .join('|') || '(?!)';

/** Lets `style` attributes go on setting and reading a property by the name that it had. */
function bridges(property: string): CssNode[] {
  const renamed = property + NAME_SUFFIX;
  const [sets, reads] = [`${property}:`, `var(${property}`].map(
    (text) => `[style*=${quote(text)}]`,
  );
  const rule = (condition: string, head: string, body: string): CssNode =>
    createNode('rule', {
      body: `${condition}:where(${SELF},${SELF} *)${OWN_REGION}`,
      // As a head, the text is neither filled nor renamed.
      children: [createNode('declaration', { head: head + body })],
    });
  return [
    rule(sets!, `${renamed}:`, `var(${property})!important`),
    rule(`${reads}:not(${sets})`, `${property}:`, `var(${renamed})`),
  ];
}

export interface Renaming {
  /** The font families that the theme brings. */
  families: string[];
  /** The properties that the page has registered, and so has changed the meaning of. */
  pageProperties: string[];
  report: Report;
}

/** Renames declarations in place. Gives the rewrite for values, and the custom properties in use. */
export function renameSharedNames(
  stylesheet: CssNode[],
  renaming: Renaming,
): [rewrite: Rewrite, customProperties: string[]] {
  const nodes = descendants(stylesheet);
  const named = (pattern: RegExp): CssNode[] =>
    nodes.filter(({ name, children }) => children && pattern.test(name));
  const texts = nodes.map(({ type, head, body }) => (type === 'rule' ? '' : head + body));
  const mentioned = new Set(texts.join(' ').match(DASHED_NAME));
  const properties = [
    ...named(/^property$/).map(({ body }) => body.trim()),
    ...renaming.pageProperties.filter((name) => mentioned.has(name)),
  ];
  const dashed = new Set([
    ...properties,
    ...named(HAS_DASHED_NAME).map(({ body }) => body.match(DASHED_NAME)?.[0]),
  ]);
  const faces = named(/^font-face$/).flatMap(({ children }) =>
    children!.filter(({ name }) => name === 'font-family'),
  );
  for (const face of faces) face.body = decodeNonAscii(face.body);
  for (const definition of [...faces, ...named(/^counter-style$/), ...named(/^property$/)])
    reportUnreadableName(definition, renaming.report);
  const families = anyOf([...renaming.families, ...faces.map(({ body }) => unquote(body.trim()))]);
  const counterStyles = anyOf(named(/^counter-style$/).map(({ body }) => body.trim()));

  // A bare family starts a value, or follows a comma or a size.
  const family = new RegExp(
    `(?<=["'])(${families})(?=["'])|(?<=(^|[,:)]|\\d\\S*|small|medium|large)\\s*)(${families})(?=\\s*([,;!)]|$))`,
    'gi',
  );
  const counterStyle = new RegExp(`(?<![\\w"'-])(${counterStyles})(?![\\w"'(-])`, 'g');
  const inCounter = new RegExp(`(?<=,\\s*)(${counterStyles})(?=\\s*\\))`, 'g');
  const mayBeEscaped = NON_ASCII.test(families);
  const suffixed = `$&${NAME_SUFFIX}`;
  const renameDashed = (text: string): string =>
    dashed.size
      ? text.replace(DASHED_NAME, (name) => (dashed.has(name) ? name + NAME_SUFFIX : name))
      : text;

  for (const node of nodes) if (node.type === 'declaration') node.head = renameDashed(node.head);
  stylesheet.push(...[...new Set(properties)].flatMap(bridges));
  const rewrite: Rewrite = (text, { name }) => {
    let renamed = renameDashed(text);
    if (TAKES_FAMILY.test(name))
      renamed = (mayBeEscaped ? decodeNonAscii(renamed) : renamed).replace(family, suffixed);
    if (TAKES_COUNTER_STYLE.test(name)) renamed = renamed.replace(counterStyle, suffixed);
    return name === 'content' ? renamed.replace(inCounter, suffixed) : renamed;
  };
  return [rewrite, [...mentioned].filter((name) => !dashed.has(name))];
}
