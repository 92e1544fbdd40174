import { flatAncestry } from '../../dom/tree.js';
import type { ThemeProviderElement } from './theme-provider-element.js';

/** Stands for a provider at its own element, or at one of its portals. */
export interface Entry {
  provider: ThemeProviderElement;
}

type Registry = [entries: WeakMap<Element, Entry>, connected: Set<ThemeProviderElement>];

// Shared with any other copy of this package on the page, so that its functions find our providers.
export const [entries, connectedProviders] = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('theme-provider-element.registry')
] ??= [new WeakMap(), new Set()]);

export function entryAround(element: Element): Entry | undefined {
  for (const ancestor of flatAncestry(element)) {
    if (ancestor !== element && entries.has(ancestor)) return entries.get(ancestor);
  }
}

const nearestProvider = (element: Element): ThemeProviderElement | undefined =>
  (entries.get(element) ?? entryAround(element))?.provider;

/** A provider may lie in a portal of its own. */
const isOutermost = (provider: ThemeProviderElement): boolean =>
  (entryAround(provider)?.provider ?? provider) === provider;

/** The provider nearest to `element`, or else the first outermost one in its document. */
export function findProvider(element?: Element): ThemeProviderElement | undefined {
  const page = element?.ownerDocument ?? globalThis.document;
  return (
    (element && nearestProvider(element)) ??
    [...connectedProviders]
      .filter((provider) => provider.ownerDocument === page && isOutermost(provider))
      .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1))[0]
  );
}
