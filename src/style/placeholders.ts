import { replaceEach, replaceText } from '../core/long-text.js';

/*
 * A provider's selectors change with its theme and its place, but its template should not. So a
 * template is scoped with placeholders. Each reads as one simple selector, and holds U+0000, which
 * no CSS or token can.
 */
const placeholder = (kind: string, detail: string | number = ''): string => `[\0${kind}${detail}]`;

/** The region's element. */
export const SELF = placeholder('s');
/** Leaves out the elements that are not its to style. */
export const OWN_SCOPE = placeholder('r');
/** Any provider around it. */
export const OUTER = placeholder('o');
/** Where the selectors that it inherits from the provider at this depth may start. */
export const startAt = (depth: number): string => placeholder('d', depth);
/** An element with this mark. */
export const marked = (mark: string): string => placeholder('m', mark);

/** What a global provider is to those inside it. */
export const GLOBAL_HOST = ':root,body';

/** A condition that leaves out the elements which match `inner`, and all inside them. */
export const outsideOf = (inner: string): string => `:where(:not(${inner},${inner} *))`;

export interface Bindings {
  self: string;
  ownScope: string;
  /** Outermost first. */
  outerHosts: string[];
  marked(mark: string): string;
}

export function bind(css: string, bindings: Bindings, limit = Infinity): string {
  const { self, ownScope, outerHosts } = bindings;
  const textFor = ([, kind, detail = '']: string[]): string => {
    if (kind === 'm') return bindings.marked(detail);
    return `:is(${kind === 'o' ? outerHosts : [...outerHosts.slice(Number(detail)), self]})`;
  };
  // Nearly every selector has these two.
  const placed = replaceText(replaceText(css, SELF, self, limit), OWN_SCOPE, ownScope, limit);
  return replaceEach(placed, /\[\0(.)(.*?)]/g, textFor, limit);
}
