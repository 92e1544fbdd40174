import { escapeName, isSpace } from '../syntax/characters.js';
import { components, isBlank, isComment, splitFunction } from '../syntax/scanner.js';

/** A selector in pieces, split around its first compound. */
export interface Leading {
  /** The simple selectors of the first compound: `a`, `.b`, `:c(d)`. */
  compound: string[];
  /** The combinator after it: `' '`, `>`, `+`, `~`, or `''` where the selector ends. */
  combinator: string;
  /** Everything after the compound, the combinator included. */
  rest: string;
  /** Everything after the combinator. */
  next: string;
}

export const PSEUDO_ELEMENT = /^(::|:(before|after|first-line|first-letter)$)/i;

/** A compound that needs no scanning, and the combinator after it. */
const PLAIN_COMPOUND = /^([.#]?[\w-]+|\*)(?:$|( ?[>+~] ?| )(?=[.#\w*]))/;
const PLAIN_END = /^[^\\/:]*[\w*\]-]$/;

export const isCombinator = (component: string): boolean =>
  isSpace(component.charCodeAt(0)) || /^[>+~]/.test(component);

export const isSiblingCombinator = (combinator: string): boolean =>
  combinator === '+' || combinator === '~';

/** The simple selectors, combinators and comments of a selector. Joined, they give it back. */
export function piecesOf(selector: string): string[] {
  const pieces: string[] = [];
  for (const piece of components(selector)) {
    const continuesLast = /^(\.|::?)$/.test(pieces.at(-1) ?? '') && !isCombinator(piece);
    pieces.push(continuesLast ? pieces.pop() + piece : piece);
  }
  return pieces;
}

export function splitLeading(selector: string): Leading {
  const plain = PLAIN_COMPOUND.exec(selector);
  if (plain) {
    const [matched, simple = '', gap = ''] = plain;
    const [rest, next] = [selector.slice(simple.length), selector.slice(matched.length)];
    return { compound: [simple], combinator: gap.trim() || gap, rest, next };
  }
  const pieces = piecesOf(selector);
  const start = pieces.findIndex((piece) => !isBlank(piece));
  pieces.splice(0, start < 0 ? pieces.length : start);
  const end = pieces.findIndex(isCombinator);
  const after = end < 0 ? [] : pieces.splice(end);
  const first = after.findIndex((piece) => !isBlank(piece));
  const combinator = first < 0 ? '' : isCombinator(after[first]!) ? after[first]! : ' ';
  const next = after.slice(combinator === ' ' ? first : first + 1).join('');
  return { compound: pieces, combinator, rest: after.join(''), next };
}

/** The simple selectors that describe the element which a selector styles. */
export function subjectOf(selector: string): string[] {
  const pieces = piecesOf(trim(selector));
  return pieces.slice(pieces.findLastIndex(isCombinator) + 1);
}

/** Adds `condition` to the element that the selector styles, ahead of any pseudo-element. */
export function constrainSubject(selector: string, condition: string): string {
  if (!condition || PLAIN_END.test(selector)) return selector + condition;
  const pieces = piecesOf(selector);
  const pseudoElement = pieces.findIndex((piece) => PSEUDO_ELEMENT.test(splitFunction(piece)[0]));
  const end =
    pseudoElement < 0 ? pieces.findLastIndex((piece) => !isBlank(piece)) + 1 : pseudoElement;
  // A selector that ends in a combinator is invalid, and must stay so.
  if (pseudoElement >= 0 || !isCombinator(pieces[end - 1] ?? ' ')) pieces.splice(end, 0, condition);
  return pieces.join('');
}

/** `selector` in a form that can follow another simple selector. */
export function appendable(selector: string): string {
  const isCompound =
    /^[.#[:]/.test(selector) &&
    !piecesOf(selector).some((piece) => piece === ',' || isCombinator(piece));
  return isCompound || components(selector).every(isComment) ? selector : `:is(${selector})`;
}

/** Matches every element, with the specificity of `selector`. */
export const weightOf = (selector: string): string => `:is(*,${selector})`;

/** Matches what `selector` does and all inside it, with no specificity. */
export const within = (selector: string): string => `:where(${selector},${selector} *)`;

export const trimStart = (selector: string): string => selector.replace(/^[ \t\n]+/, '');

/** Without the white space and comments around it. A space that ends an escape stays. */
export function trim(selector: string): string {
  const pieces = components(selector);
  const isSignificant = (piece: string): boolean => !isBlank(piece);
  return pieces
    .slice(pieces.findIndex(isSignificant), pieces.findLastIndex(isSignificant) + 1)
    .join('');
}

/** A class may start with a digit; a selector may not. */
export const classSelector = (name: string): string =>
  `.${escapeName(name).replace(/^\d/, '\\3$& ')}`;
