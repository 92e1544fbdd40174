import { hash } from '../../../core/hash.js';
import type { Stylesheet } from '../../../core/stylesheet.js';
import { isImport } from '../../../core/syntax/imports.js';
import type { CssNode } from '../../../core/syntax/nodes.js';
import { components, isBlank, splitFunction } from '../../../core/syntax/scanner.js';
import { urlIn } from '../../../core/syntax/urls.js';

export interface CompleteStylesheet extends Stylesheet {
  /** The imports that have loaded, by address as written. */
  imports?: ReadonlyMap<string, CompleteStylesheet>;
}

/** An `@import`'s address, and the at-rules that stand for its conditions, innermost first. */
function readImport(node: CssNode): [url: string, conditions: [name: string, prelude: string][]] {
  const [address = '', ...rest] = components(node.body).filter((piece) => !isBlank(piece));
  const conditions: [string, string][] = [];
  for (const expected of ['layer', 'supports']) {
    const [name, inside] = splitFunction(rest[0] ?? '');
    // A browser reads `layer()` as a media query that never holds.
    if (name !== expected || (inside !== undefined && components(inside).every(isBlank))) continue;
    conditions.push([name, name === 'layer' ? (inside ?? '') : `(${inside ?? ''})`]);
    rest.shift();
  }
  if (rest.length) conditions.push(['media', rest.join(' ')]);
  return [urlIn(address) ?? '', conditions];
}

/** The addresses that a stylesheet imports, as written. */
export const importUrlsOf = ({ importRules }: Stylesheet): string[] =>
  importRules.map((node) => readImport(node)[0]).filter(Boolean);

/** The stylesheet with each import in its place. One that has not loaded still names its layer. */
export function withImports(
  sheet: Stylesheet,
  imports: ReadonlyMap<string, CompleteStylesheet>,
): CompleteStylesheet {
  const inlined = (node: CssNode): CssNode[] => {
    const [url, conditions] = readImport(node);
    return conditions.reduce(
      (children, [name, body]): CssNode[] => [
        { ...node, name, head: `@${name} `, body, tail: '', children },
      ],
      imports.get(url)?.takeNodes() ?? [],
    );
  };
  const all = [sheet, ...imports.values()];
  return {
    ...sheet,
    imports,
    id: sheet.importRules.length ? hash(all.map(({ id }) => id).join()) : sheet.id,
    problems: all.flatMap(({ problems }) => problems),
    takeNodes: () => sheet.takeNodes().flatMap((node) => (isImport(node) ? inlined(node) : node)),
  };
}
