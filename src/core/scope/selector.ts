import { components, isBlank, splitFunction } from '../syntax/scanner.js';
import { escapeName, isSpace } from '../syntax/characters.js';

/** A selector in three pieces, split around its first compound. */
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

export const isCombinator = (component: string): boolean =>
  isSpace(component.charCodeAt(0)) || /^[>+~]/.test(component);

export function splitLeading(selector: string): Leading {
  const pieces = components(selector);
  const compound: string[] = [];
  let index = pieces.findIndex((piece) => !isBlank(piece));
  for (let piece; (piece = pieces[index]) && !isCombinator(piece); index++) {
    if (/^(\.|::?)$/.test(compound.at(-1) ?? '')) compound.push(compound.pop() + piece);
    else compound.push(piece);
  }
  const after = index < 0 ? [] : pieces.slice(index);
  const first = after.findIndex((piece) => !isBlank(piece));
  const combinator = first < 0 ? '' : isCombinator(after[first]!) ? after[first]! : ' ';
  const next = after.slice(combinator === ' ' ? first : first + 1).join('');
  return { compound, combinator, rest: after.join(''), next };
}

export const isSiblingCombinator = (combinator: string): boolean =>
  combinator === '+' || combinator === '~';

/** Adds `condition` to the element that the selector styles, ahead of any pseudo-element. */
export function constrainSubject(selector: string, condition: string): string {
  const pieces = components(selector);
  const pseudoElement = pieces.findIndex(
    (piece, index) =>
      piece === ':' &&
      /^(:|before|after|first-line|first-letter)$/.test(splitFunction(pieces[index + 1] ?? '')[0]),
  );
  const end =
    pseudoElement < 0 ? pieces.findLastIndex((piece) => !isBlank(piece)) + 1 : pseudoElement;
  pieces.splice(end, 0, condition);
  return pieces.join('');
}

export const trimStart = (selector: string): string => selector.replace(/^[ \t\n]+/, '');

/** A class may start with a digit; a selector may not. */
export const classSelector = (name: string): string =>
  `.${escapeName(name).replace(/^\d/, '\\3$& ')}`;
