import { constrainSubject, isSiblingCombinator, splitLeading } from '../../core/prefix/selector.js';
import { isString } from '../../core/syntax/characters.js';
import { components } from '../../core/syntax/scanner.js';

function replaceAmpersands(selector: string, parent: string): string {
  const pieces = components(selector).map((piece) => {
    if (piece === '&') return parent;
    if (isString(piece) || !piece.endsWith(')')) return piece;
    const open = piece.indexOf('(') + 1;
    return open
      ? `${piece.slice(0, open)}${replaceAmpersands(piece.slice(open, -1), parent)})`
      : piece;
  });
  return pieces.join('');
}

/** A nested rule's selectors in full, for browsers without nesting. */
export function unnest(selectors: string[], parents: string[] | undefined): string[] {
  if (!parents) return selectors;
  return parents.flatMap((parent) =>
    selectors.map((selector) => {
      const hasAmpersand = replaceAmpersands(selector, '') !== selector;
      return hasAmpersand ? replaceAmpersands(selector, parent) : `${parent} ${selector}`;
    }),
  );
}

/**
 * The ways for a selector's subject to be, or be inside, an element with the class. All have the
 * same specificity. For `a b`: `.dark a b`, `a.dark b`, `a .dark b` and `a b.dark`.
 */
export function withinClass(selector: string, className: string): string[] {
  const variants = [`${className} ${selector}`];
  for (let before = '', remaining = selector; remaining;) {
    const { compound, combinator, rest, next } = splitLeading(remaining);
    const leading = compound.join('');
    if (leading && !isSiblingCombinator(combinator)) {
      variants.push(before + constrainSubject(leading, className) + rest);
    }
    before += leading + (combinator === ' ' ? ' ' : ` ${combinator} `);
    if (combinator === ' ') variants.push(`${before}${className} ${next}`);
    remaining = combinator && next;
  }
  return variants;
}
