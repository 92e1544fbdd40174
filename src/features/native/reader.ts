import { argumentsOf, isOnlyRoot } from '../../core/prefix/root-names.js';
import {
  hasType,
  PAGE_ROOTS,
  type ReaderExtension,
  type Reading,
  type Role,
  type SelectorTraits,
} from '../../core/prefix/host.js';
import {
  constrainSubject,
  splitLeading,
  subjectOf,
  within,
  type Leading,
} from '../../core/prefix/selector.js';
import { startingIn } from '../shared/readers.js';

/** How a class or attribute selector starts. */
const CONDITION_START = /[.[][\w-]*(?:\\\W[\w-]*)?/g;

/** Where a library's CSS is put. */
export interface NativePlace {
  isPortal?: boolean;
  /** Whether the page's own root has no say. */
  isolate?: boolean;
  /** Matches a host to which a mode applies from outside. */
  outerMode(mode: string): string;
}

/** Reads selectors as a page would: any can match the host, and all keep their specificity. */
export const nativeReader =
  ({ isPortal, isolate }: NativePlace): ReaderExtension =>
  (Reader) =>
    class extends Reader {
      override get weight(): string {
        return '';
      }

      override inContent(selector: string): string {
        // Scripts set classes such as `modal-open` on the page's own root.
        if (isolate || this.scoping.start === '' || !/^[^a-z*][^]*\s/.test(selector))
          return super.inContent(selector);
        const { compound, combinator, rest } = splitLeading(selector);
        const first = compound.join('');
        if (combinator !== ' ' || !/^[.[][^:]*$/.test(first)) return super.inContent(selector);
        const inside = within(this.start);
        return `${first}:where(${PAGE_ROOTS},${inside})${constrainSubject(rest, inside)}`;
      }

      override isSpareHost(rest: string, restsOfHtml: Set<string>): boolean {
        return restsOfHtml.size > 0 && !rest.includes('::');
      }

      protected override confine(selector: string, { hasRootReadings }: SelectorTraits): string {
        if (hasRootReadings && !isPortal) return `${this.anchor(this.start)} ${selector}`;
        return this.inContent(selector);
      }

      /** The only child of `<html>` that CSS can mean is `<body>`. */
      protected override leadsToBody(role: Role, leading: Leading, wanted?: Role): boolean {
        const isChild = role === 'html' && leading.combinator === '>';
        return (
          super.leadsToBody(role, leading, wanted) ||
          (isChild && !hasType(splitLeading(leading.next).compound))
        );
      }

      protected override contentAfter(leading: Leading, role: Role): string[][] {
        const ways = super.contentAfter(leading, role);
        if (leading.combinator !== '>') return ways;
        // A portal is itself the child of `<body>`.
        return role === 'html' ? [] : ways.slice(isPortal ? 1 : 0);
      }
    };

/** Lets the host have `modes`, from its own attributes or from around it. */
export const modeReader =
  (modes: Set<string>, { isPortal, outerMode }: NativePlace): ReaderExtension =>
  (Reader) =>
    class extends Reader {
      readonly #modeStarts = new Set([...modes].map((mode) => mode.match(CONDITION_START)![0]));

      override isPlain(selector: string): boolean {
        const starts = this.#modeStarts;
        const mayNameMode =
          starts.size && selector.match(CONDITION_START)?.some((start) => starts.has(start));
        return !mayNameMode && super.isPlain(selector);
      }

      protected override rootsAt(leading: Leading, wanted?: Role): Reading[] {
        const roots = super.rootsAt(leading, wanted);
        if (!this.#hasMode(leading.compound)) return roots;
        const roles = roots.map(({ role }) => role);
        if (!isOnlyRoot(leading.compound)) roles.unshift('html');
        // An outer provider's modes count only by way of this one's host.
        const anchor = this.anchor(this.scoping.host);
        return [...new Set(roles)].map((role) => ({ role, anchor, weight: '', rest: '' }));
      }

      protected override confine(selector: string, traits: SelectorTraits): string {
        const { host } = this.scoping;
        if (!this.#hasMode(traits.compound)) return super.confine(selector, traits);
        return isPortal ? startingIn(host, selector) : `${this.anchor(host)} ${selector}`;
      }

      protected override rewritePiece(piece: string, role: Role): string {
        if (role === 'content' || !modes.has(piece)) return super.rewritePiece(piece, role);
        // A portal's own classes are those of content.
        return `:is(${piece}${isPortal ? ':not(*)' : ''},:where(${outerMode(piece)}))`;
      }

      #hasMode(compound: string[]): boolean {
        return compound.some(
          (simple) =>
            modes.has(simple) ||
            argumentsOf(simple, true).some((selector) => this.#hasMode(subjectOf(selector))),
        );
      }
    };
