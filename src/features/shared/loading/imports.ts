import { hash } from '../../../core/hash.js';
import { MAX_REPORTS } from '../../../core/limits.js';
import { trim } from '../../../core/prefix/selector.js';
import type { Stylesheet } from '../../../core/stylesheet.js';
import { isImport } from '../../../core/syntax/imports.js';
import { errorAt, type CssNode } from '../../../core/syntax/nodes.js';
import { components, isBlank, splitFunction } from '../../../core/syntax/scanner.js';
import { modifiersIn, urlIn } from '../../../core/syntax/urls.js';

export interface CompleteStylesheet extends Stylesheet {
  /** The imports that have loaded, by address as written. */
  imports?: ReadonlyMap<string, CompleteStylesheet>;
}

const URL_MODIFIER = /^(cross-origin|integrity|referrer-policy)\(/i;
const LAYER_NAME = /^(?:[\w.\x80-\uffff-]|\\.)+$/;

const significant = (text: string): string[] => components(text).filter((piece) => !isBlank(piece));

/**
 * An `@import`'s address, and the at-rules that stand for its conditions, innermost first. One that
 * a browser would ignore has neither.
 */
function readImport(node: CssNode): [url: string, conditions: [name: string, prelude: string][]] {
  const [address = '', ...rest] = significant(node.body);
  const url = urlIn(address);
  if (url === undefined || node.children) return ['', []];
  if (!significant(modifiersIn(address)).every((each) => URL_MODIFIER.test(each))) return ['', []];
  const conditions: [string, string][] = [];
  for (const expected of ['layer', 'supports']) {
    const [name, inside] = splitFunction(rest[0] ?? '');
    const isValid =
      name === 'layer' ? inside === undefined || LAYER_NAME.test(trim(inside)) : inside;
    // A browser reads a malformed condition as a media query that never holds.
    if (name !== expected || !isValid) continue;
    conditions.push([name, name === 'layer' ? (inside ?? '') : `(${inside})`]);
    rest.shift();
  }
  if (rest.length) conditions.push(['media', rest.join(' ')]);
  return [url, conditions];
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
  const malformed = sheet.importRules
    .filter((node) => !readImport(node)[0])
    .slice(0, MAX_REPORTS)
    .map((node) =>
      errorAt(node, 'import-ignored', `Ignored @import${node.body}, which is malformed`),
    );
  return {
    ...sheet,
    imports,
    id: sheet.importRules.length ? hash(all.map(({ id }) => id).join()) : sheet.id,
    problems: [...malformed, ...all.flatMap(({ problems }) => problems)],
    takeNodes: () => sheet.takeNodes().flatMap((node) => (isImport(node) ? inlined(node) : node)),
  };
}
