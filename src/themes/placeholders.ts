/*
 * A provider's selectors change with its theme and its place, but its template should not. So a
 * template is scoped with placeholders. Each reads as one simple selector, and holds U+0000, which
 * no CSS or token can.
 */
const placeholder = (kind: string, detail: string | number = ''): string => `[\0${kind}${detail}]`;

/** The provider or portal. */
export const SELF = placeholder('s');
/** Leaves out the elements that are not its to style. */
export const OWN_REGION = placeholder('r');
/** Any provider around it. */
export const OUTER = placeholder('o');
/** Where the selectors that it inherits from the provider at this depth may start. */
export const startAt = (depth: number): string => placeholder('d', depth);
/** An element with this mark. */
export const marked = (mark: string): string => placeholder('m', mark);
/** The end of a keyframe name, by its place among the stylesheet's. */
export const keyframeEnd = (index: number): string => placeholder('k', index);

/** What a global provider is to those inside it. */
export const GLOBAL_HOST = ':root,body';

/** A condition that leaves out the elements which match `inner`, and all inside them. */
export const outsideOf = (inner: string): string => `:where(:not(${inner},${inner} *))`;

export interface Bindings {
  self: string;
  ownRegion: string;
  /** Outermost first. */
  outerHosts: string[];
  marked(mark: string): string;
  keyframeEnd(index: number): string;
}

export function bind(css: string, bindings: Bindings): string {
  const { self, ownRegion, outerHosts } = bindings;
  return css
    .split(SELF)
    .join(self)
    .replace(/\[\0(.)(.*?)]/g, (_, kind: string, detail: string) => {
      if (kind === 'r') return ownRegion;
      if (kind === 'm') return bindings.marked(detail);
      if (kind === 'k') return bindings.keyframeEnd(Number(detail));
      return `:is(${kind === 'o' ? outerHosts : [...outerHosts.slice(Number(detail)), self]})`;
    });
}
