import type { Report, ThemeError } from './errors.js';
import { hash } from './hash.js';
import { isImport, withoutLateImports } from './syntax/imports.js';
import type { CssNode, Source } from './syntax/nodes.js';
import { parse } from './syntax/parser.js';
import { components, isBlank, splitFunction } from './syntax/scanner.js';
import { urlIn } from './syntax/urls.js';
import { Cache, identityOf } from './cache.js';

/** Themable CSS that is known to parse. */
export interface Stylesheet extends Source {
  /** Differs for another text or other imports. */
  id: string;
  /** The same for the same text, wherever it is. */
  textHash(): string;
  problems: ThemeError[];
  /** The addresses that it imports, as written. */
  importUrls: string[];
  /** The imports that have loaded, by address as written. */
  imports?: ReadonlyMap<string, Stylesheet>;
  /** A tree for the caller to change. The first is the one that was parsed to check the text. */
  takeNodes(): CssNode[];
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
  const read = (report: Report): CssNode[] => withoutLateImports(parse(source, report), report);
  const problems: ThemeError[] = [];
  const unused = [read((problem) => problems.push(problem))];
  const importUrls = unused[0]!
    .filter(isImport)
    .map((node) => readImport(node)[0])
    .filter(Boolean);
  const takeNodes = (): CssNode[] => unused.pop() ?? read(() => {});
  let knownHash: string | undefined;
  const textHash = (): string => (knownHash ??= hash(source.text));
  return { ...source, textHash, id: `${identityOf(source)}`, problems, importUrls, takeNodes };
}

/** Many providers hold the same text; it is read once. */
export const readInlineCss = (text: string, url?: string): Stylesheet =>
  inlineSheets.obtain(url ? `${url}\0${text}` : text, () => readStylesheet({ text, url }));

/** A fresh tree for a stylesheet, with each import in its place. */
export const nodesOf = (sheet: Stylesheet): CssNode[] =>
  sheet.takeNodes().flatMap((node) => {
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
