import type { ReaderExtension } from '../../core/prefix/host.js';
import {
  constrainSubject,
  isSiblingCombinator,
  splitLeading,
  within,
} from '../../core/prefix/selector.js';

/** The types and classes that begin a selector which has no combinator but `>`. */
const PLAIN_START = /^[\w.#*-]+(?=$|[:[>][^ +~\n\t/]*$)/;

/** For a host that any selector can match, and not only one that names a root. */
export const inclusiveReader: ReaderExtension = (Reader) =>
  class extends Reader {
    readonly #inStart = within(this.start) + this.weight;

    override inContent(selector: string): string {
      if (this.scoping.start === '') return selector;
      const [plain] = PLAIN_START.exec(selector) ?? [];
      if (plain) return plain + this.#inStart + selector.slice(plain.length);
      const { compound, combinator, rest } = splitLeading(selector);
      if (isSiblingCombinator(combinator)) return `${this.anchor(this.start)} ${selector}`;
      return constrainSubject(compound.join(''), this.#inStart) + rest;
    }
  };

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
