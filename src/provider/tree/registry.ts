import { IterableWeakSet } from '../../core/iterable-weak-set.js';
import { flatAncestry } from '../../dom/tree.js';
import type { ProviderHost } from '../state.js';

/** All that is known of a region from another copy of this package. */
interface AnyRegion {
  provider: ProviderHost;
}

type Registry = [regions: WeakMap<Element, AnyRegion>, connected: IterableWeakSet<ProviderHost>];

// Shared with any other copy of this package on the page, so that its functions find our providers.
export const [regions, connectedProviders] = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('theme-provider-element.registry')
] ??= [new WeakMap(), new IterableWeakSet()]);

export function regionAround(element: Element): AnyRegion | undefined {
  for (const ancestor of flatAncestry(element)) {
    if (ancestor !== element && regions.has(ancestor)) return regions.get(ancestor);
  }
}

export const nearestProvider = (element: Element): ProviderHost | undefined =>
  (regions.get(element) ?? regionAround(element))?.provider;

/** A provider may lie in another region of its own. */
const isOutermost = (provider: ProviderHost): boolean =>
  (regionAround(provider)?.provider ?? provider) === provider;

/** The provider nearest to `element`, or else the first outermost one in its document. */
export function findProvider(element?: Element): ProviderHost | undefined {
  const page = element?.ownerDocument ?? globalThis.document;
  const nearest = element && nearestProvider(element);
  if (nearest) return nearest;
  const outermost = [...connectedProviders]
    .filter((provider) => provider.ownerDocument === page && isOutermost(provider))
    .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1));
  // The page means its own provider, and not a widget's that happens to come first.
  return outermost.find(({ family }) => !family) ?? outermost[0];
}
