import type { ReaderExtension } from '../../core/prefix/readings.js';
import {
  constrainSubject,
  isSiblingCombinator,
  splitLeading,
  within,
} from '../../core/prefix/selector.js';

const COMBINATOR = /[^,\s(][\s>+~]+[^\s)]/;

function hasCombinatorInBrackets(selector: string): boolean {
  const open = selector.indexOf('(');
  return open >= 0 && COMBINATOR.test(selector.slice(open, selector.lastIndexOf(')') + 1));
}

/** For CSS that may not ask about the page around its host, even in brackets. */
export const sealedReader: ReaderExtension = (Reader) =>
  class extends Reader {
    override isPlain(selector: string): boolean {
      return super.isPlain(selector) && !hasCombinatorInBrackets(selector);
    }

    protected override asksOfPage(): boolean {
      return false;
    }
  };

/** Has a selector start at `host` or inside it. */
export function startingIn(host: string, selector: string): string {
  const { compound, combinator, rest } = splitLeading(selector);
  if (isSiblingCombinator(combinator)) return `:where(${host}) ${selector}`;
  return constrainSubject(compound.join(''), within(host)) + rest;
}
