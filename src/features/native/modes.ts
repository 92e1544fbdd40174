import { argumentsOf, MAY_NAME_ROOT, namesRole } from '../../core/prefix/root-names.js';
import { piecesOf, splitLeading, subjectOf, within } from '../../core/prefix/selector.js';
import { isCustomProperty, rulesIn, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';
import { fill, type Part } from '../../core/template/slots.js';

/* A mode is a class or attribute selector that switches a whole stylesheet, such as `.dark`. */

const MODE_NAME = /^\.(dark|light|rtl|ltr)$|^\[(dir|lang)\b|^[.[][\w-]*\b(theme|scheme|mode)\b/i;
const MAY_NAME_MODE = /\.(dark|light|rtl|ltr)|\[(dir|lang)|theme|scheme|mode/i;

/** The class and attribute selectors among `pieces`, at any depth. */
const conditionsIn = (pieces: string[]): string[] =>
  pieces.flatMap((piece) =>
    /^[.[]/.test(piece)
      ? piece
      : argumentsOf(piece, true).flatMap((selector) => conditionsIn(piecesOf(selector))),
  );

const isPageRoot = (compound: string[]): boolean =>
  namesRole(compound, 'html') || namesRole(compound, 'body');

/** The conditions that a selector puts on a root, at any depth. */
function rootConditions(selector: string): string[] {
  const { compound } = splitLeading(selector);
  const inner = piecesOf(selector).flatMap((piece) => argumentsOf(piece, true));
  return [
    ...(isPageRoot(compound) ? conditionsIn(compound) : []),
    ...inner.flatMap(rootConditions),
  ];
}

/** Finds modes by name, by standing on a root, or by setting a root's custom properties anew. */
export function findModes(stylesheet: CssNode[]): Set<string> {
  const rules = rulesIn(stylesheet);
  const rootProperties = new Set<string>();
  const modes: string[][] = [];
  for (const { body, children } of rules) {
    if (MAY_NAME_MODE.test(body))
      modes.push(conditionsIn(piecesOf(body)).filter((simple) => MODE_NAME.test(simple)));
    for (const selector of MAY_NAME_ROOT.test(body) ? splitList(body) : []) {
      modes.push(rootConditions(selector));
      if (!isPageRoot(subjectOf(selector))) continue;
      for (const { name } of children!) if (isCustomProperty(name)) rootProperties.add(name);
    }
  }
  for (const { body, children } of rules) {
    if (!children!.some(({ name }) => rootProperties.has(name))) continue;
    for (const { compound, combinator } of splitList(body).map(splitLeading))
      if (!combinator) modes.push(conditionsIn(compound));
  }
  return new Set(modes.flat());
}

/** Matches an element that speaks for itself about a mode, so that those around it do not. */
export function overrideOf(mode: string): string {
  const attribute = /^\[\s*([\w-]+)/.exec(mode)?.[1];
  if (attribute && attribute !== 'class') return `[${attribute}]`;
  return `${mode},${mode.replace(/dark|light/, (scheme) => (scheme === 'dark' ? 'light' : 'dark'))}`;
}

/** The direction and the language come from any element around a host, even an isolated one. */
export const isInheritedMode = (mode: string): boolean => /^\[(dir|lang)]$/i.test(overrideOf(mode));

/** Matches a host that takes `mode` from the page's root or from inside the `outer` providers. */
export function outerMode(mode: string, seesPage: boolean, outer?: string): string {
  const override = overrideOf(mode);
  if (isInheritedMode(mode)) return `${mode} :not(${override},${mode} ${override}:not(${mode}) *)`;
  const sources = [seesPage && ':root,body', outer && within(outer)].filter(Boolean);
  const between = outer ? `,${within(outer)}:is(${override}):not(${mode}) *` : '';
  return sources.length ? `:is(${sources})${mode} :not(${override}${between})` : ':not(*)';
}

const PREFERENCE = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;

/** Answers `prefers-color-scheme` with the render's scheme, where it has one. */
export function withPreference(part: Part, { body }: CssNode): Part {
  if (body.search(PREFERENCE) < 0) return part;
  return (context) => {
    const text = fill(part, context);
    const answer = (_: string, asked: string): string =>
      asked.toLowerCase() === context.scheme ? '(width >= 0)' : '(width < 0)';
    return context.scheme ? text?.replace(PREFERENCE, answer) : text;
  };
}
