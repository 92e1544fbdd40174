import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { Binding } from '../binding.js';

/*
 * React sets refs in the order of its layout effects. A scout is an element that comes ahead of a
 * provider's children, so its ref can have the theme applied before their effects.
 */

export const SENTINEL_ATTRIBUTE = 'data-theme-sentinel';

/** The bindings that this commit mounts, by the id on their scouts. */
const mounting = new Map<string, Binding>();

/** Call ahead of the commit's layout effects. */
export function expectSentinel(id: string, binding: Binding): void {
  if (!mounting.size) queueMicrotask(() => mounting.clear());
  mounting.set(id, binding);
}

/** The provider after a server's style, or around a scout, which has then done its job. */
function providerBy(sentinel: Element): ThemeProviderElement {
  const { localName, nextElementSibling, parentElement } = sentinel;
  if (localName === 'style') return nextElementSibling as ThemeProviderElement;
  sentinel.remove();
  return parentElement as ThemeProviderElement;
}

/** Binds a scout's provider, and the others that are mounted with it, so that all take one paint. */
export function bindBy(sentinel: Element, binding: Binding): void {
  const root = sentinel.getRootNode() as ParentNode;
  binding.bind(providerBy(sentinel));
  const others = mounting.size > 1 ? root.querySelectorAll(`[${SENTINEL_ATTRIBUTE}]`) : [];
  for (const other of others) {
    const its = mounting.get(other.getAttribute(SENTINEL_ATTRIBUTE)!);
    if (its?.canBindEarly) its.bind(providerBy(other));
  }
  mounting.clear();
}
