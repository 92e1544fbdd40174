import { onePer } from '../../core/cache.js';
import { IterableWeakSet } from '../../core/iterable-weak-set.js';
import { comparePlaces, flatAncestry } from '../../dom/tree.js';
import { REGISTRY, type Registry } from '../../provider/nesting.js';
import type { ProviderHost } from '../../provider/sources.js';
import type { ThemeProviderElement } from '../../provider/theme-provider-element.js';

/*
 * The providers may come from another copy of the package, such as a script tag. So this file relies
 * only on their events, their controllers, and the registry that all copies share.
 */

/** Each window has a registry, and an element in a frame may belong to the script of either. */
const registriesFor = ({ ownerDocument }: Element): Registry[] =>
  [...new Set([globalThis, ownerDocument.defaultView])]
    .map((view) => (view as Record<symbol, Registry> | null)?.[Symbol.for(REGISTRY)])
    .filter((registry) => registry !== undefined);

/** The provider that an element is, or whose portal it is. */
const providerAt = (element: Element, registries: Registry[]): ProviderHost | undefined =>
  registries.find(([scopes]) => scopes.has(element))?.[0].get(element)!.provider;

function providerOf(element: Element): ProviderHost | undefined {
  const registries = registriesFor(element);
  for (const ancestor of flatAncestry(element)) {
    const provider = providerAt(ancestor, registries);
    if (provider) return provider;
  }
  return registries
    .flatMap(([, connected]) => [...connected])
    .filter(({ global, ownerDocument }) => global && ownerDocument === element.ownerDocument)
    .sort(comparePlaces)
    .at(-1);
}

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
    return providerOf(element) as ThemeProviderElement | undefined;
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
    const registries = registriesFor(element);
    for (const ancestor of flatAncestry(element)) {
      const provider = providerAt(ancestor, registries);
      if (provider) provider.addController(CHECK_ON_UPDATE);
      else if (ancestor !== element)
        ancestor.shadowRoot?.addEventListener('slotchange', queueCheck);
    }
  }
}
