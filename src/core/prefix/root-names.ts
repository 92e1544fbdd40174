import { splitFunction, splitList } from '../syntax/scanner.js';
import { appendable, piecesOf, subjectOf } from './selector.js';

/** The elements that the host stands for. */
export type RootRole = 'html' | 'body' | 'host';

const ROLES = new Map<string, RootRole>([
  ['html', 'html'],
  [':root', 'html'],
  [':scope', 'html'],
  ['&', 'html'],
  ['body', 'body'],
  [':host', 'host'],
  [':host-context', 'host'],
  ['self', 'host'],
]);

/** A selector without any of this has no root name. */
export const MAY_NAME_ROOT = /(?<![\w.#-])(html|body|self)|:(root|scope|host)|&|\\[\da-z]/i;

export const roleOf = (simple: string): RootRole | undefined => ROLES.get(splitFunction(simple)[0]);

/** The selectors inside `:is()` and `:where()`, and with `includesNot` inside `:not()`. */
export function argumentsOf(simple: string, includesNot = false): string[] {
  const [name, inside] = splitFunction(simple);
  const isLogical = name === ':is' || name === ':where' || (includesNot && name === ':not');
  return isLogical && inside !== undefined ? splitList(inside) : [];
}

/** Rewrites each selector inside `:is()`, `:where()` or `:not()`. */
export function mapArguments(simple: string, map: (selector: string) => string): string {
  const selectors = argumentsOf(simple, true);
  return selectors.length ? `${splitFunction(simple)[0]}(${selectors.map(map)})` : simple;
}

/** Whether a compound names the element with this role, at least as one choice. */
export const namesRole = (compound: string[], role: RootRole): boolean =>
  compound.some(
    (simple) =>
      roleOf(simple) === role ||
      argumentsOf(simple).some((selector) => namesRole(subjectOf(selector), role)),
  );

/** Whether a compound can match nothing but a root. */
export const isOnlyRoot = (compound: string[]): boolean =>
  compound.some((simple) => {
    const selectors = argumentsOf(simple);
    return selectors.length
      ? selectors.every((selector) => isOnlyRoot(subjectOf(selector)))
      : roleOf(simple);
  });

/** What `:host(…)` or `:host-context(…)` asks of the host. */
export function hostCondition(simple: string): string {
  const [name, inside] = splitFunction(simple);
  if (inside === undefined) return '';
  return name === ':host-context' ? `:is(${inside}, :is(${inside}) *)` : appendable(inside);
}

/** Where nothing is scoped, `:host` is the page's root. */
export const hostAsRoot = (selector: string): string =>
  piecesOf(selector)
    .map((piece) =>
      piece[0] === ':' && roleOf(piece) === 'host'
        ? `:root${hostCondition(piece)}`
        : mapArguments(piece, hostAsRoot),
    )
    .join('');
