import type { ReaderExtension } from '../../core/prefix/readings.js';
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
