import { onePer } from '../../core/cache.js';
import { IterableWeakSet } from '../../core/iterable-weak-set.js';
import { flatAncestry } from '../../dom/tree.js';
import { globalProvidersIn, nearestProvider, scopes } from '../../provider/nesting.js';
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';

/*
 * The providers may come from another copy of the package, such as a script tag. So this file relies
 * only on their events, their controllers, and the registry that all copies share.
 */

/** `isAnnounced` is set for a `theme-change` and for a new provider, and not for a mere check. */
type Listener = (isAnnounced: boolean) => void;

/** The set is weak, because the elements of a frame that is removed are never disconnected. */
const started = new IterableWeakSet<NearestProvider>();
let isCheckQueued = false;

/** Has every element look for its provider again, once for all the changes of a microtask. */
function queueCheck(): void {
  if (isCheckQueued) return;
  isCheckQueued = true;
  queueMicrotask(() => {
    isCheckQueued = false;
    for (const nearest of started) nearest.check();
  });
}

/** An update can change a provider's list of themes or its options, and no event tells of that. */
const CHECK_ON_UPDATE = { hostUpdated: queueCheck };

/** One listener serves all of a provider's elements. It captures, so that it runs before the page's. */
const listenersOf = onePer((provider: ThemeProviderElement) => {
  const listeners = new Set<Listener>();
  provider.addEventListener(
    'theme-change',
    (event) => {
      if (event.composedPath()[0] !== provider) return;
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(true);
    },
    true,
  );
  return listeners;
});

/** Keeps track of the provider around an element, or else of the one that themes its whole page. */
export class NearestProvider {
  provider?: ThemeProviderElement;
  readonly #element: Element;
  readonly #onChange: Listener;

  constructor(element: Element, onChange: Listener) {
    this.#element = element;
    this.#onChange = onChange;
  }

  find(): ThemeProviderElement | undefined {
    const element = this.#element;
    if (!element.isConnected) return;
    const provider = nearestProvider(element) ?? globalProvidersIn(element.ownerDocument).at(-1);
    return provider as ThemeProviderElement | undefined;
  }

  stop(): void {
    started.delete(this);
    if (this.provider) listenersOf(this.provider).delete(this.#onChange);
    this.provider = undefined;
  }

  /** Follows the provider that is nearest now, and any that takes its place, until `stop`. */
  check(): void {
    const provider = this.find();
    const isNew = provider !== this.provider;
    if (isNew) this.stop();
    started.add(this);
    this.provider = provider;
    this.#watchAncestors();
    if (provider) listenersOf(provider).add(this.#onChange);
    this.#onChange(isNew);
  }

  /**
   * An element can get another provider without being moved: one is defined later, a slot changes, or
   * a portal is attached. All elements share these listeners, so none is ever added twice or removed.
   */
  #watchAncestors(): void {
    const element = this.#element;
    for (const type of ['theme-change', 'context-provider'])
      element.ownerDocument.addEventListener(type, queueCheck, true);
    this.provider?.addController(CHECK_ON_UPDATE);
    for (const ancestor of flatAncestry(element)) {
      const provider = scopes.get(ancestor)?.provider;
      if (provider) provider.addController(CHECK_ON_UPDATE);
      else if (ancestor !== element)
        ancestor.shadowRoot?.addEventListener('slotchange', queueCheck);
    }
  }
}
