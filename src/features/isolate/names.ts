import type { Report } from '../../core/errors.js';
import { checkAdditions, MAX_REPORTS } from '../../core/limits.js';
import { quote, unquote } from '../../core/syntax/characters.js';
import { createNode, errorAt, type CssNode } from '../../core/syntax/nodes.js';
import type { Rewrite } from '../../core/template/compile.js';
import { OWN_SCOPE, SELF } from '../../style/placeholders.js';
import {
  DASHED_NAME,
  decodeNonAscii,
  NAME_SUFFIX,
  renameDashed,
  renameIn,
  type SharedNames,
} from './rename.js';

/* Fonts, registered properties and counter styles belong to the whole page. These get new names. */

const HAS_DASHED_NAME = /^(property|function|font-palette-values|position-try)$/;

function reportUnreadableName(definition: CssNode, report: Report): void {
  const message =
    `The name ${definition.body.trim()} is shared with the page, as isolate cannot rename it. ` +
    "Write it out plainly, or put a font among the theme's fonts";
  report(errorAt(definition, 'shared-name', message));
}

function visit(nodes: CssNode[], see: (node: CssNode) => void): void {
  for (const node of nodes) {
    see(node);
    if (node.children) visit(node.children, see);
  }
}

/** A theme names fonts too, and a suffix after its backslash would undo an escape. */
const setOf = (names: string[]): Set<string> =>
  new Set(names.filter((name) => name && !name.includes('\\')));

/** Lets `style` attributes go on setting and reading a property by the name that it had. */
function bridges(property: string): CssNode[] {
  const renamed = property + NAME_SUFFIX;
  const [sets, reads] = [`${property}:`, `var(${property}`].map(
    (text) => `[style*=${quote(text)}]`,
  );
  const rule = (condition: string, head: string, body: string): CssNode =>
    createNode('rule', {
      body: `${condition}:where(${SELF},${SELF} *)${OWN_SCOPE}`,
      // As a head, the text is neither filled nor renamed.
      children: [createNode('declaration', { head: head + body })],
    });
  return [
    rule(sets!, `${renamed}:`, `var(${property})!important`),
    rule(`${reads}:not(${sets})`, `${property}:`, `var(${renamed})`),
  ];
}

/** The names that need a suffix, beyond those that the stylesheet defines. */
export interface OwnNames {
  /** The font families that the theme brings. */
  families: string[];
  /** The properties that the page has registered, and so has changed the meaning of. */
  pageProperties: string[];
}

/** Renames declarations in place. Gives the rewrite for values, and the custom properties in use. */
export function renameSharedNames(
  stylesheet: CssNode[],
  { families: themeFamilies, pageProperties }: OwnNames,
  report: Report,
): [rewrite: Rewrite, customProperties: string[]] {
  const blocks: CssNode[] = [];
  const mentioned = new Set<string>();
  visit(stylesheet, (node) => {
    const { type, head, body, children } = node;
    if (type === 'rule') return;
    if (children) blocks.push(node);
    for (const name of (head + body).match(DASHED_NAME) ?? []) mentioned.add(name);
  });
  const named = (pattern: RegExp): CssNode[] => blocks.filter(({ name }) => pattern.test(name));
  const properties = [
    ...named(/^property$/).map(({ body }) => body.trim()),
    ...pageProperties.filter((name) => mentioned.has(name)),
  ];
  const dashed = new Set([
    ...properties,
    ...named(HAS_DASHED_NAME).map(({ body }) => body.match(DASHED_NAME)?.[0]),
  ]);
  const faces = named(/^font-face$/).flatMap(({ children }) =>
    children!.filter(({ name }) => name === 'font-family'),
  );
  for (const face of faces) face.body = decodeNonAscii(face.body);
  const unreadable = [...faces, ...named(/^counter-style$/), ...named(/^property$/)].filter(
    ({ body }) => /var\(|\\/i.test(body),
  );
  for (const definition of unreadable.slice(0, MAX_REPORTS))
    reportUnreadableName(definition, report);
  const families = [...themeFamilies, ...faces.map(({ body }) => unquote(body.trim()))];
  const names = {
    dashed,
    families: setOf(families.map((family) => family.toLowerCase())),
    counterStyles: setOf(named(/^counter-style$/).map(({ body }) => body.trim())),
  };

  visit(stylesheet, (node) => {
    if (node.type === 'declaration') node.head = renameDashed(node.head, names);
  });
  checkAdditions(2 * properties.length);
  for (const property of new Set(properties)) stylesheet.push(...bridges(property));
  return [rewriteFor(names), [...mentioned].filter((name) => !dashed.has(name))];
}

/** Made here, it does not keep the stylesheet's nodes alive. */
const rewriteFor =
  (names: SharedNames): Rewrite =>
  (text, { name }) =>
    renameIn(text, name, names);
