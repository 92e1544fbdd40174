import { Cache, identityOf } from './cache.js';
import type { Report, ThemeError } from './errors.js';
import { hash } from './hash.js';
import { isImport, withoutLateImports } from './syntax/imports.js';
import type { CssNode, Source } from './syntax/nodes.js';
import { parse } from './syntax/parser.js';

/** Themable CSS that is known to parse. */
export interface Stylesheet extends Source {
  /** Differs for another text or other imports. */
  id: string;
  /** The same for the same text, wherever it is. */
  textHash(): string;
  problems: ThemeError[];
  importRules: CssNode[];
  /** A tree for the caller to change. The first is the one that was parsed to check the text. */
  takeNodes(): CssNode[];
}

const inlineSheets = new Cache<Stylesheet>(32);

export function readStylesheet(source: Source): Stylesheet {
  const read = (report: Report): CssNode[] => withoutLateImports(parse(source, report), report);
  const problems: ThemeError[] = [];
  const unused = [read((problem) => problems.push(problem))];
  const importRules = unused[0]!.filter(isImport);
  const takeNodes = (): CssNode[] => unused.pop() ?? read(() => {});
  let knownHash: string | undefined;
  const textHash = (): string => (knownHash ??= hash(source.text));
  return { ...source, textHash, id: `${identityOf(source)}`, problems, importRules, takeNodes };
}

/** Many providers hold the same text; it is read once. */
export const readInlineCss = (text: string, url?: string): Stylesheet =>
  inlineSheets.obtain(url ? `${url}\0${text}` : text, () => readStylesheet({ text, url }));

/** A fresh tree. An `@import` that nothing has replaced would bring in unscoped rules. */
export const nodesOf = (sheet: Stylesheet): CssNode[] =>
  sheet.takeNodes().filter((node) => !isImport(node));
