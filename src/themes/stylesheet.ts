import type { ThemeError } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { isImport } from '../core/syntax/imports.js';
import type { CssNode, Source } from '../core/syntax/nodes.js';
import { parse } from '../core/syntax/parser.js';
import { components, isBlank, splitFunction } from '../core/syntax/scanner.js';
import { urlIn } from '../core/syntax/urls.js';
import { Cache } from './cache.js';

/** Themable CSS that is known to parse. */
export interface Stylesheet extends Source {
  /** The same for the same content, imports included. */
  id: string;
  problems: ThemeError[];
  /** The addresses that it imports, as written. */
  importUrls: string[];
  /** The imports that have loaded, by address as written. */
  imports?: ReadonlyMap<string, Stylesheet>;
}

const inlineSheets = new Cache<Stylesheet>(32);

/** An `@import`'s address, and the at-rules that stand for its conditions, innermost first. */
function readImport(node: CssNode): [url: string, conditions: [name: string, prelude: string][]] {
  const [address = '', ...rest] = components(node.body).filter((piece) => !isBlank(piece));
  const conditions: [string, string][] = [];
  for (const expected of ['layer', 'supports']) {
    const [name, inside = ''] = splitFunction(rest[0] ?? '');
    if (name !== expected) continue;
    conditions.push([name, name === 'layer' ? inside : `(${inside})`]);
    rest.shift();
  }
  if (rest.length) conditions.push(['media', rest.join(' ')]);
  return [urlIn(address) ?? '', conditions];
}

export function readStylesheet(source: Source): Stylesheet {
  const problems: ThemeError[] = [];
  const nodes = parse(source, (problem) => problems.push(problem));
  const importUrls = nodes
    .filter(isImport)
    .map((node) => readImport(node)[0])
    .filter(Boolean);
  return { ...source, id: hash(source.url + source.text), problems, importUrls };
}

/** Many providers hold the same text; it is read once. */
export const readInlineCss = (text: string): Stylesheet =>
  inlineSheets.obtain(text, () => readStylesheet({ text }));

/** A fresh tree for a stylesheet, with each import in its place. */
export const nodesOf = (sheet: Stylesheet): CssNode[] =>
  // Its problems were noted when it was read.
  parse(sheet, () => {}).flatMap((node) => {
    if (!isImport(node)) return node;
    const [url, conditions] = readImport(node);
    const imported = sheet.imports?.get(url);
    return conditions.reduce(
      (children, [name, body]): CssNode[] => [
        { ...node, name, head: `@${name} `, body, tail: '', children },
      ],
      imported ? nodesOf(imported) : [],
    );
  });
