import { splitFunction } from '../syntax/scanner.js';
import {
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
  isSiblingCombinator,
  piecesOf,
  PSEUDO_ELEMENT,
  splitLeading,
  weightOf,
  type Leading,
} from './selector.js';

/*
 * This file rewrites `:host`, `:root`, `html` and `body` to the prefix, and puts the prefix ahead of
 * every other selector. With the prefix `.app`, `:host(.big) a` becomes `.app.big a`.
 */

/** Where a stylesheet is to apply. */
export interface Scoping {
  /** Matches the element that stands for the root. Empty for the whole page. */
  host: string;
  /** Where selectors may start, if also in outer providers. Empty for anywhere. */
  start?: string;
  /** A condition with no specificity on every element that is styled. */
  region?: string;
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

/** What is known of a selector that is read as starting in the content. */
export interface SelectorTraits {
  /** Its first compound, as it was written. */
  compound: string[];
  /** Whether another reading matches the host already. */
  hasRootReadings: boolean;
  isInBrackets: boolean;
}

/** Gives a reader that reads some selectors in another way. */
export type ReaderExtension = (Reader: typeof SelectorReader) => typeof SelectorReader;

export const textOf = ({ anchor, weight, rest }: Reading): string => anchor + weight + rest;

export const hasType = ([first = '']: string[]): boolean => /^[^.#[:*]/.test(first);

/** Each level of brackets multiplies the work. Deeper ones are confined as they stand. */
const MAX_BRACKET_DEPTH = 6;

export const PAGE_ROOTS = ':root,body';

const canBeBody = ({ compound, combinator }: Leading, wanted?: Role): boolean =>
  namesRole(compound, 'body') || (wanted === 'body' && !combinator);

function nameWeight(simple: string): string {
  const [name] = splitFunction(simple);
  if (name === '&') return '';
  return weightOf(name === 'html' || name === 'body' ? name : ':root');
}

/**
 * Reads selectors for a host that is `<html>` and `<body>` in one. A selector has a reading for
 * each root that it may start at, and one for starting in the content.
 */
export class SelectorReader {
  protected readonly scoping: Scoping;
  protected readonly start: string;
  #depth = 0;

  constructor(scoping: Scoping) {
    const { host, start = host } = (this.scoping = scoping);
    this.start = start || `:is(${PAGE_ROOTS},${host})`;
  }

  /** The specificity that scoping adds to every rule. */
  get weight(): string {
    const { host, start = host } = this.scoping;
    return start && weightOf(start);
  }

  /** Whether a selector, or a list, has only the reading that `inContent` gives. */
  isPlain(selector: string): boolean {
    return !MAY_NAME_ROOT.test(selector);
  }

  inContent(selector: string): string {
    return this.scoping.start === '' ? selector : `${this.start} ${selector}`;
  }

  /** Beside a name for the page's root, `:host` is there for shadow roots and adds nothing. */
  isSpareHost(rest: string, restsOfHtml: Set<string>): boolean {
    return restsOfHtml.has(rest);
  }

  /** `wanted` is set inside brackets: the role of the element that they describe. */
  read(selector: string, wanted?: Role): Reading[] {
    const leading = splitLeading(selector);
    const { compound } = leading;
    const roots = this.rootsAt(leading, wanted);
    const readings = roots.flatMap((root) => this.#fromRoot(root, leading, wanted));
    if (isOnlyRoot(compound)) return readings;
    const traits = { compound, hasRootReadings: roots.length > 0, isInBrackets: !!wanted };
    const rest = this.confine(this.#rewrite(piecesOf(selector), 'content'), traits);
    return [...readings, { role: 'content', anchor: '', weight: '', rest }];
  }

  /** An empty reading for each root that the first compound may be. */
  protected rootsAt({ compound, combinator, next }: Leading, wanted?: Role): Reading[] {
    const holdsBody =
      !!combinator &&
      !hasType(compound) &&
      !isOnlyRoot(compound) &&
      canBeBody(splitLeading(next), wanted);
    return (['html', 'body', 'host'] as const)
      .filter((role) => namesRole(compound, role) || (role === 'html' && holdsBody))
      .map((role) => ({ role, anchor: this.anchor(this.start), weight: '', rest: '' }));
  }

  /** The reading that starts in the content. */
  protected confine(selector: string, { hasRootReadings, isInBrackets }: SelectorTraits): string {
    if (!isInBrackets) return this.inContent(selector);
    return hasRootReadings ? `${this.anchor(this.start)} ${selector}` : this.inBrackets(selector);
  }

  /** In brackets, a selector may ask about the page around the host, as in `:is(.dark *)`. */
  protected inBrackets(selector: string): string {
    return selector;
  }

  /** Whether such a selector must be able to, although it names a root: `:is(html.dark *)`. */
  protected asksOfPage(selector: string): boolean {
    return /^[^ >]*(?<!:not\()[.#[]/.test(selector.trim());
  }

  protected anchor(selector: string): string {
    return this.weight && !this.#depth ? selector : `:where(${selector})`;
  }

  /** Whether the compound after a root with this role may be `<body>`. */
  protected leadsToBody(role: Role, { next }: Leading, wanted?: Role): boolean {
    const second = splitLeading(next);
    if (role === 'html') return canBeBody(second, wanted);
    return role === 'host' && second.compound.some((simple) => roleOf(simple) === 'body');
  }

  /** The pieces after a root, for each way in which they can match content. */
  protected contentAfter({ rest }: Leading, _role: Role): string[][] {
    return [piecesOf(rest)];
  }

  /** What a root name such as `:host(.big)` asks of its element. */
  protected conditionOf(simple: string): string {
    return hostCondition(simple);
  }

  /** Rewrites the root names in a simple selector, for an element that has this role. */
  protected rewritePiece(piece: string, role: Role): string {
    if (roleOf(piece) === role) return (nameWeight(piece) || ':is(*)') + this.conditionOf(piece);
    if (this.isPlain(piece)) return piece;
    return mapArguments(piece, (selector) => this.#rewriteArgument(selector, role));
  }

  #rewrite(pieces: string[], role: Role): string {
    return pieces.map((piece) => this.rewritePiece(piece, role)).join('');
  }

  #rewriteArgument(selector: string, role: Role): string {
    const { compound, combinator } = splitLeading(selector);
    if (this.isPlain(`:is(${selector})`)) return selector;
    if (combinator) return this.#readArgument(selector, role);
    const rewritten = compound.map((simple) => this.rewritePiece(simple, role));
    return rewritten.map((simple, index) => (index ? appendable(simple) : simple)).join('');
  }

  #readArgument(selector: string, role: Role): string {
    if (this.#depth === MAX_BRACKET_DEPTH) return selector;
    this.#depth++;
    const readings = this.read(selector, role).filter((reading) => reading.role === role);
    this.#depth--;
    const texts = new Set(readings.map(textOf));
    if (this.asksOfPage(selector)) texts.add(selector);
    return [...texts].join() || `:is(${selector}):not(*)`;
  }

  /** The readings in which the first compound is the root that has `before`'s role. */
  #fromRoot(before: Reading, leading: Leading, wanted?: Role): Reading[] {
    const { compound, combinator, rest, next } = leading;
    const { role } = before;
    const names = compound.filter((simple) => roleOf(simple) === role);
    const conditions = compound.map((simple) =>
      roleOf(simple) === role
        ? this.conditionOf(simple)
        : appendable(this.rewritePiece(simple, role)),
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
    const fromBody = this.leadsToBody(role, leading, wanted)
      ? this.#fromRoot({ ...root, role: 'body' }, second, wanted)
      : [];
    if (isOnlyRoot(second.compound)) return fromBody;
    const inContent = this.contentAfter(leading, role).map((pieces): Reading => ({
      ...root,
      role: 'content',
      rest: root.rest + this.#rewrite(pieces, 'content'),
    }));
    return [...fromBody, ...inContent];
  }
}
