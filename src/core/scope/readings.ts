import { splitFunction } from '../syntax/scanner.js';
import {
  argumentsOf,
  hostCondition,
  isOnlyRoot,
  mapArguments,
  MAY_NAME_ROOT,
  namesRole,
  roleOf,
  type RootRole,
} from './root-names.js';
import {
  appendable,
  constrainSubject,
  isSiblingCombinator,
  piecesOf,
  PSEUDO_ELEMENT,
  splitLeading,
  subjectOf,
  weightOf,
  within,
  type Leading,
} from './selector.js';

/** Where a stylesheet is to apply. */
export interface Scoping {
  /** Matches the element that stands for the root. Empty for the whole page. */
  host: string;
  /** Where selectors may start, if also in outer providers. Empty for anywhere. */
  start?: string;
  /** A condition with no specificity on every element that is styled. */
  region?: string;
  /** Any selector can match the host, and all keep their specificity. */
  native?: boolean;
  /** The host is content too, and not only its root. */
  isPortal?: boolean;
  /** No part of a selector may match outside where it starts. */
  isolate?: boolean;
  /** Matches a host to which a mode applies from outside. */
  outerMode?: (mode: string) => string;
}

export type Role = RootRole | 'content';

/** One way in which a selector can match, written as `anchor + weight + rest`. */
export interface Reading {
  /** What the styled element is. */
  role: Role;
  anchor: string;
  /** Gives back the specificity of the root names that the anchor replaces. */
  weight: string;
  rest: string;
}

interface SelectorTraits {
  hasMode: boolean;
  hasRootReadings: boolean;
  isInBrackets: boolean;
}

export const textOf = ({ anchor, weight, rest }: Reading): string => anchor + weight + rest;

/** Each level of brackets multiplies the work. Deeper ones are confined as they stand. */
const MAX_BRACKET_DEPTH = 6;

const PAGE_ROOTS = ':root,body';
const COMBINATOR_IN_BRACKETS = /\(.*[^,\s(][\s>+~]+[^\s)].*\)/s;
/** The types and classes that begin a selector which has no combinator but `>`. */
const PLAIN_START = /^[\w.#*-]+(?=$|[:[>][^ +~\n\t/]*$)/;

const hasType = ([first = '']: string[]): boolean => /^[^.#[:*]/.test(first);

/**
 * Reads selectors for a host that is `<html>` and `<body>` in one. A selector has a reading for
 * each root that it may start at, and one for starting in the content.
 */
export class SelectorReader {
  readonly #scoping: Scoping;
  readonly #modes: Set<string>;
  readonly #start: string;
  /** A condition on the first compound, where that may be the host itself. */
  readonly #inStart: string;
  readonly #keepsSpecificity: boolean;
  /** Themable CSS may ask about the page around it, as in `:is(html.dark *)`. Other CSS may not. */
  readonly #isSealed: boolean;
  readonly #mayNameMode?: RegExp;
  #depth = 0;

  constructor(scoping: Scoping, modes: Set<string>) {
    const { host, start = host, native, isolate } = (this.#scoping = scoping);
    this.#modes = modes;
    this.#start = start || `:is(${PAGE_ROOTS},${host})`;
    this.#keepsSpecificity = !!native || !start;
    this.#inStart = within(this.#start) + this.weight;
    this.#isSealed = !!(native || isolate);
    const escaped = [...modes].map((mode) => mode.replace(/\W/g, '\\$&'));
    if (modes.size) this.#mayNameMode = new RegExp(escaped.join('|'));
  }

  /** The specificity that scoping adds to every rule. */
  get weight(): string {
    return this.#keepsSpecificity ? '' : weightOf(this.#start);
  }

  /** Whether a selector, or a list, has only the reading that `inContent` gives. */
  isPlain(selector: string): boolean {
    return !(
      MAY_NAME_ROOT.test(selector) ||
      this.#mayNameMode?.test(selector) ||
      (this.#isSealed && COMBINATOR_IN_BRACKETS.test(selector))
    );
  }

  inContent(selector: string): string {
    const { native, isPortal, isolate, start } = this.#scoping;
    if (start === '') return selector;
    if (!native && !isPortal) return `${this.#start} ${selector}`;
    const [plain] = PLAIN_START.exec(selector) ?? [];
    if (plain) return plain + this.#inStart + selector.slice(plain.length);
    const { compound, combinator, rest } = splitLeading(selector);
    if (isSiblingCombinator(combinator)) return `${this.#anchor(this.#start)} ${selector}`;
    const first = compound.join('');
    // Scripts set classes such as `modal-open` on the page's own root.
    if (native && !isolate && combinator === ' ' && /^[.[][^:]*$/.test(first)) {
      const inside = constrainSubject(rest, within(this.#start));
      return `${first}:where(${PAGE_ROOTS},${within(this.#start)})${inside}`;
    }
    return constrainSubject(first, this.#inStart) + rest;
  }

  /** `wanted` is set inside brackets: the role of the element that they describe. */
  read(selector: string, wanted?: Role): Reading[] {
    const leading = splitLeading(selector);
    const { compound, combinator, next } = leading;
    const hasMode = this.#hasMode(compound);
    const holdsBody =
      !!combinator &&
      !hasType(compound) &&
      !isOnlyRoot(compound) &&
      this.#canBeBody(splitLeading(next), wanted);
    const roles = (['html', 'body', 'host'] as const).filter(
      (role) =>
        namesRole(compound, role) ||
        (role === 'html' && (holdsBody || (hasMode && !isOnlyRoot(compound)))),
    );
    // An outer provider's modes count only by way of this one's host.
    const anchor = this.#anchor(hasMode ? this.#scoping.host : this.#start);
    const readings = roles.flatMap((role) =>
      this.#fromRoot({ role, anchor, weight: '', rest: '' }, leading, wanted),
    );
    if (isOnlyRoot(compound)) return readings;
    const rest = this.#confine(this.#rewrite(piecesOf(selector), 'content'), {
      hasMode,
      hasRootReadings: roles.length > 0,
      isInBrackets: !!wanted,
    });
    return [...readings, { role: 'content', anchor: '', weight: '', rest }];
  }

  /** The reading that starts in the content. It leaves out the host where another one covers that. */
  #confine(selector: string, { hasMode, hasRootReadings, isInBrackets }: SelectorTraits): string {
    const { host, native, isPortal, isolate } = this.#scoping;
    if (hasMode) return isPortal ? this.#inHost(selector) : `${this.#anchor(host)} ${selector}`;
    const canMatchHost = native || isInBrackets;
    if (canMatchHost && hasRootReadings && !isPortal)
      return `${this.#anchor(this.#start)} ${selector}`;
    if (native || !isInBrackets) return this.inContent(selector);
    // In brackets, only `isolate` keeps themable CSS from asking about the page.
    return isolate ? this.#inHost(selector, this.#start) : selector;
  }

  #anchor(selector: string): string {
    return this.#keepsSpecificity || this.#depth ? `:where(${selector})` : selector;
  }

  #inHost(selector: string, host = this.#scoping.host): string {
    const { compound, combinator, rest } = splitLeading(selector);
    if (isSiblingCombinator(combinator)) return `:where(${host}) ${selector}`;
    return constrainSubject(compound.join(''), within(host)) + rest;
  }

  #hasMode(compound: string[]): boolean {
    return compound.some(
      (simple) =>
        this.#modes.has(simple) ||
        argumentsOf(simple, true).some((selector) => this.#hasMode(subjectOf(selector))),
    );
  }

  #canBeBody({ compound, combinator }: Leading, wanted?: Role): boolean {
    return namesRole(compound, 'body') || (wanted === 'body' && !combinator);
  }

  /** The readings in which the first compound is the root that has `before`'s role. */
  #fromRoot(
    before: Reading,
    { compound, combinator, rest, next }: Leading,
    wanted?: Role,
  ): Reading[] {
    const { native, isPortal } = this.#scoping;
    const { role } = before;
    const names = compound.filter((simple) => roleOf(simple) === role);
    const conditions = compound.map((simple) =>
      names.includes(simple) ? hostCondition(simple) : appendable(this.#rewrite([simple], role)),
    );
    const root = {
      ...before,
      weight: before.weight + names.map(nameWeight).join(''),
      rest: before.rest + conditions.join(''),
    };
    if (!combinator) {
      const isPseudoElement = compound.some((simple) => PSEUDO_ELEMENT.test(simple));
      return [{ ...root, role: isPseudoElement ? 'host' : role, rest: root.rest + rest }];
    }
    if (isSiblingCombinator(combinator)) return [];

    const second = splitLeading(next);
    const wantsChild = native && combinator === '>';
    const isBody =
      role === 'html'
        ? this.#canBeBody(second, wanted) || (wantsChild && !hasType(second.compound))
        : role === 'host' && second.compound.some((simple) => roleOf(simple) === 'body');
    const readings = isBody ? this.#fromRoot({ ...root, role: 'body' }, second, wanted) : [];
    if (isOnlyRoot(second.compound) || (wantsChild && role === 'html')) return readings;
    const add = (pieces: string[]): unknown =>
      readings.push({
        ...root,
        role: 'content',
        rest: root.rest + this.#rewrite(pieces, 'content'),
      });
    if (!(wantsChild && isPortal)) add(piecesOf(rest));
    if (isPortal && second.compound.length && !isSiblingCombinator(second.combinator))
      add([...second.compound.map(appendable), ...piecesOf(second.rest)]);
    return readings;
  }

  /** Rewrites the root names and modes in `pieces`, for an element that has this role. */
  #rewrite(pieces: string[], role: Role): string {
    const rewriteArgument = (selector: string): string => {
      const { compound, combinator } = splitLeading(selector);
      if (this.isPlain(selector) && !(combinator && this.#isSealed)) return selector;
      if (combinator) return this.#readArgument(selector, role);
      const rewritten = compound.map((simple) => this.#rewrite([simple], role));
      return rewritten.map((simple, index) => (index ? appendable(simple) : simple)).join('');
    };
    const rewritePiece = (piece: string): string => {
      if (roleOf(piece) === role) return (nameWeight(piece) || ':is(*)') + hostCondition(piece);
      if (role !== 'content' && this.#modes.has(piece)) {
        const { isPortal, outerMode } = this.#scoping;
        // A portal's own classes are those of content.
        const own = isPortal ? `${piece}:not(*)` : piece;
        return `:is(${own},:where(${outerMode!(piece)}))`;
      }
      return this.isPlain(piece) ? piece : mapArguments(piece, rewriteArgument);
    };
    return pieces.map(rewritePiece).join('');
  }

  #readArgument(selector: string, role: Role): string {
    if (this.#depth === MAX_BRACKET_DEPTH) return selector;
    this.#depth++;
    const readings = this.read(selector, role).filter((reading) => reading.role === role);
    this.#depth--;
    const texts = new Set(readings.map(textOf));
    const asksOfPage = /^[^ >]*(?<!:not\()[.#[]/.test(selector.trim());
    if (asksOfPage && !this.#isSealed) texts.add(selector);
    return [...texts].join() || `:is(${selector}):not(*)`;
  }
}

function nameWeight(simple: string): string {
  const [name] = splitFunction(simple);
  if (name === '&') return '';
  return weightOf(name === 'html' || name === 'body' ? name : ':root');
}
