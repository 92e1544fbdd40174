import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { Binding } from '../binding.js';

/*
 * React sets refs in the order of its layout effects. A sentinel is an element that comes ahead of
 * a provider's children, so its ref can have the theme applied before their effects run.
 */

export const SENTINEL_ATTRIBUTE = 'data-theme-sentinel';

/** The bindings that this commit mounts, by the id on their sentinels. */
const mounting = new Map<string, Binding>();

/** Registers a binding for this commit. It has to run ahead of the layout effects. */
export function expectSentinel(id: string, binding: Binding): void {
  if (!mounting.size) queueMicrotask(() => mounting.clear());
  mounting.set(id, binding);
}

/** A server's `<style>` precedes its provider. Any other sentinel is a child, and is removed. */
function providerBy(sentinel: Element): ThemeProviderElement {
  const { localName, nextElementSibling, parentElement } = sentinel;
  if (localName === 'style') return nextElementSibling as ThemeProviderElement;
  sentinel.remove();
  return parentElement as ThemeProviderElement;
}

/** Binds a sentinel's provider and the others that mount with it, so that all are applied together. */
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
