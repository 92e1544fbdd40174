import { checkSelector } from '../../choice/system.js';
import { Subscriptions, SharedObserver } from '../../dom/subscriptions.js';
import { styleRootOf } from '../../dom/tree.js';
import { nearestProvider, scopeOf, type Scope } from '../../provider/nesting.js';
import { flush } from '../../provider/update.js';
import { attachPortal } from './attach.js';
import { Openers } from './opener.js';

/** Libraries may give an element its class after adding it. */
const contentChanges = new SharedObserver({
  childList: true,
  subtree: true,
  attributeFilter: ['class'],
});

/** Attaches the elements in a document's `<body>` that match some provider's `portals`. */
class PortalWatch {
  readonly selectors = new Map<Scope, string>();
  readonly #page: Document;
  readonly #subscriptions = new Subscriptions();
  readonly #openers: Openers;
  #anySelector = '';
  /** The children of `<body>` that are there for portals, and not part of the page's content. */
  readonly #wrappers = new WeakSet<Node>();
  readonly #attached = new Map<Element, [claimant: Scope, detach: () => void]>();
  /** Those that the page's own content opened. They stay the page's until they leave. */
  readonly #declined = new Set<Element>();

  constructor(page: Document) {
    this.#page = page;
    this.#openers = new Openers(page, this.#subscriptions);
    this.#subscriptions.watch(contentChanges, page, (record) => this.#note(record));
  }

  update(scope: Scope, selector?: string): void {
    if (selector) this.selectors.set(scope, selector);
    else this.selectors.delete(scope);
    this.#anySelector = [...new Set(this.selectors.values())].join() || ':not(*)';
    if (!this.selectors.size) this.#subscriptions.clear();
    // Portals are attached after the update that has brought the selector, and not during it.
    queueMicrotask(() => {
      this.#detachGone();
      for (const child of this.#page.body?.children ?? []) {
        if (this.#startsAsWrapper(child)) this.#wrappers.add(child);
        this.#attachWithin(child);
      }
    });
  }

  #startsAsWrapper(child: Element): boolean {
    const first = child.firstElementChild;
    return !first || child.matches(this.#anySelector) || first.matches(this.#anySelector);
  }

  /** Acts at once, because libraries measure what they have added in the next microtask. */
  #note({ type, target, addedNodes }: MutationRecord): void {
    const { body, readyState } = this.#page;
    this.#detachGone();
    for (const node of type === 'attributes' ? [target] : addedNodes) {
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      const element = node as Element;
      const isFromScript = type === 'childList' && readyState !== 'loading';
      if (element.parentNode === body && (isFromScript || this.#startsAsWrapper(element)))
        this.#wrappers.add(element);
      this.#attachWithin(element);
    }
  }

  #detachGone(): void {
    for (const element of this.#declined) if (!element.isConnected) this.#declined.delete(element);
    for (const [element, [claimant, detach]] of this.#attached) {
      if (element.isConnected && this.selectors.has(claimant)) continue;
      this.#attached.delete(element);
      detach();
    }
  }

  #attachWithin(changed: Element): void {
    const wrapper = changed.closest('body>*');
    if (!wrapper || !this.#wrappers.has(wrapper)) return;
    // An app that has been rendered into a wrapper is content after all.
    if ([...this.selectors.keys()].some(({ element }) => wrapper.contains(element))) return;
    for (const element of [changed, ...changed.querySelectorAll(this.#anySelector)])
      if (element.matches(this.#anySelector) && !nearestProvider(element)) this.#attach(element);
  }

  #attach(element: Element): void {
    if ([...this.#declined].some((declined) => declined.contains(element))) return;
    const claimants = [...this.selectors.keys()].filter((scope) =>
      element.matches(this.selectors.get(scope)!),
    );
    const claimantAround = (scope?: Scope): Scope | undefined =>
      scope && (claimants.includes(scope) ? scope : claimantAround(scope.outer));
    const roots = new Set([this.#page, ...claimants.map(({ element }) => styleRootOf(element))]);
    const [evident, possible] = this.#openers.of(element, roots);
    const homes = [...evident, ...possible].map((opener) => scopeOf(nearestProvider(opener)));
    const isFromPage = evident.length > 0 && !claimantAround(homes[0]);
    // An isolated provider leaves the page as it is.
    const mayTake = (scope?: Scope): boolean =>
      !!claimantAround(scope) && !(isFromPage && scope!.peek().config.hidesPage);
    const home = [...homes, ...claimants].find(mayTake);
    if (!home) return void this.#declined.add(element);
    this.#attached.set(element, [claimantAround(home)!, attachPortal(home, element)]);
    home.updateWithOuter();
    flush();
  }
}

const watches = new WeakMap<Document, PortalWatch>();

/** Watches for a provider's portals until the function that this gives is called. */
export function watchPortals(scope: Scope, selector: string): () => void {
  const page = scope.element.ownerDocument;
  checkSelector(scope.element, 'portals', selector);
  const watch = watches.get(page)?.selectors.size ? watches.get(page)! : new PortalWatch(page);
  watches.set(page, watch);
  watch.update(scope, selector);
  return () => watch.update(scope);
}
