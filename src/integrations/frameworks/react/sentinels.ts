import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { Binding } from '../binding.js';

/*
 * React sets refs in the order of its layout effects. A scout is an element that comes ahead of a
 * provider's children, so its ref can have the theme applied before their effects.
 */

export const SCOUT_ATTRIBUTE = 'data-theme-scout';

/** The bindings that this commit mounts, by the id on their scouts. */
const mounting = new Map<string, Binding>();

/** Call ahead of the commit's layout effects. */
export function expectScout(id: string, binding: Binding): void {
  if (!mounting.size) queueMicrotask(() => mounting.clear());
  mounting.set(id, binding);
}

/** The provider after a server's style, or around a scout, which has then done its job. */
function providerBy(scout: Element): ThemeProviderElement {
  const { localName, nextElementSibling, parentElement } = scout;
  if (localName === 'style') return nextElementSibling as ThemeProviderElement;
  scout.remove();
  return parentElement as ThemeProviderElement;
}

/** Binds a scout's provider, and the others that are mounted with it, so that all take one paint. */
export function bindBy(scout: Element, binding: Binding): void {
  const root = scout.getRootNode() as ParentNode;
  binding.bind(providerBy(scout));
  const others = mounting.size > 1 ? root.querySelectorAll(`[${SCOUT_ATTRIBUTE}]`) : [];
  for (const other of others) {
    const its = mounting.get(other.getAttribute(SCOUT_ATTRIBUTE)!);
    if (its?.mayGoAhead) its.bind(providerBy(other));
  }
  mounting.clear();
}
