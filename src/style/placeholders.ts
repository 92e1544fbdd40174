import { replaceEach, replaceText } from '../core/long-text.js';

/*
 * A provider's selectors change with its theme and its place, but its template should not. So a
 * template is prefixed with placeholders, which `bind` replaces. Each reads as one simple selector,
 * and holds U+0000, which no CSS or token can.
 */
const placeholder = (kind: string, detail: string | number = ''): string => `[\0${kind}${detail}]`;

/** Stands for the provider's element, or a portal's. */
export const SELF = placeholder('s');
/** Stands for the condition that leaves out inner providers and their content. */
export const OWN_SCOPE = placeholder('r');
/** Stands for any provider around this one. */
export const OUTER = placeholder('o');
/** Stands for the providers at which a selector that is inherited from this depth may start. */
export const startAt = (depth: number): string => placeholder('d', depth);
/** Stands for the selector of an element with this mark. */
export const marked = (mark: string): string => placeholder('m', mark);

/** The selector that stands for a global provider, in the rules of those inside it. */
export const GLOBAL_HOST = ':root,body';

/** A condition that leaves out the elements which match `inner`, and all inside them. */
export const outsideOf = (inner: string): string => `:where(:not(${inner},${inner} *))`;

export interface Bindings {
  self: string;
  ownScope: string;
  /** The selectors of the outer providers, outermost first. */
  outerHosts: string[];
  marked(mark: string): string;
}

export function bind(css: string, bindings: Bindings, limit = Infinity): string {
  const { self, ownScope, outerHosts } = bindings;
  const textFor = ([, kind, detail = '']: string[]): string => {
    if (kind === 'm') return bindings.marked(detail);
    return `:is(${kind === 'o' ? outerHosts : [...outerHosts.slice(Number(detail)), self]})`;
  };
  // Nearly every selector has these two placeholders, so they get the faster replacement.
  const placed = replaceText(replaceText(css, SELF, self, limit), OWN_SCOPE, ownScope, limit);
  return replaceEach(placed, /\[\0(.)(.*?)]/g, textFor, limit);
}
