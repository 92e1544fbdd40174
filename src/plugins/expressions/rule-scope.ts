import { isCombinator } from '../../core/prefix/selector.js';
import { ThemeError } from '../../core/errors.js';
import { components, splitList } from '../../core/syntax/scanner.js';

/** The index of the piece at which `target` first stands in a selector, or -1. */
const findTarget = (pieces: string[], target: string[]): number =>
  pieces.findIndex(
    (_, start) =>
      !/^[.:]$/.test(pieces[start - 1] ?? '') &&
      target.every((piece, index) => piece === pieces[start + index]),
  );

/**
 * Rewrites a selector list so that the themed element is `target`, or comes `before` or `after`
 * it. The scoper wants `:host` first, so what stood to its left becomes a condition on it.
 */
export function setRuleScope(list: string, target = '', position = 'on'): string {
  const targetPieces = components(target);
  if (!target || targetPieces.includes(',') || !/^(on|before|after)$/.test(position)) {
    throw new ThemeError(
      'expression-failed',
      'setRuleScope() takes one selector, then "before" or "after"',
    );
  }

  function moveHost(pieces: string[]): string {
    let start = findTarget(pieces, targetPieces);
    let end = start + targetPieces.length;
    const text = (from: number, to?: number): string => pieces.slice(from, to).join('');
    if (start < 0) return text(0);
    if (position === 'on') return `:host:is(${text(0, end)})${text(end)}`;
    while (start && !isCombinator(pieces[start - 1]!)) start--;
    // Inside `:is()`, `body` is not taken for the themed element.
    if (position === 'before') {
      return `:host:is(${text(0, start)}*) :is(${text(start, end)})${text(end)}`;
    }
    while (pieces[end] && !isCombinator(pieces[end]!)) end++;
    return `:host:is(${text(0, end)} *)${text(end)}`;
  }

  const selectors = splitList(list).map((selector) => components(selector.trim()));
  // A target that the rule does not mention is an ancestor of what it styles.
  const isMentioned = selectors.some((pieces) => findTarget(pieces, targetPieces) >= 0);
  const ancestor = isMentioned ? [] : [...targetPieces, ' '];
  return selectors.map((pieces) => moveHost([...ancestor, ...pieces])).join(', ');
}
