import { ThemeError } from '../../../core/errors.js';
import { Subscriptions } from '../../../dom/subscriptions.js';
import { styleRootOf } from '../../../dom/tree.js';
import { Watcher } from '../../../dom/watcher.js';
import { paintNow } from '../effects/batch.js';
import { regionOf, type Region } from '../tree/region.js';
import { nearestProvider } from '../tree/registry.js';
import { attachPortal } from './attach.js';
import { Openers } from './opener.js';

/** Libraries may give an element its class after adding it. */
const contentChanges = new Watcher({ childList: true, subtree: true, attributeFilter: ['class'] });

/** Attaches the elements in a document's `<body>` that match some provider's `portals`. */
class PortalWatch {
  readonly selectors = new Map<Region, string>();
  readonly #page: Document;
  readonly #subscriptions = new Subscriptions();
  readonly #openers: Openers;
  /** The children of `<body>` that are there for portals, and not part of the page's content. */
  readonly #wrappers = new WeakSet<Node>();
  readonly #attached = new Map<Element, [claimant: Region, detach: () => void]>();
  readonly #changed = new Set<Element>();

  constructor(page: Document) {
    this.#page = page;
    this.#openers = new Openers(page, this.#subscriptions);
    this.#subscriptions.watch(contentChanges, page, (record) => this.#note(record));
  }

  update(region: Region, selector?: string): void {
    if (selector) this.selectors.set(region, selector);
    else this.selectors.delete(region);
    for (const child of this.#page.body?.children ?? []) this.#consider(child);
    this.#schedule();
    if (!this.selectors.size) this.#subscriptions.clear();
  }

  get #anySelector(): string {
    return [...new Set(this.selectors.values())].join() || ':not(*)';
  }

  /** A child of `<body>` is a wrapper if a script has just added it, or if it starts as one. */
  #consider(child: Element, isNew = false): void {
    const first = child.firstElementChild;
    const selector = this.#anySelector;
    if (isNew || !first || child.matches(selector) || first.matches(selector)) {
      this.#wrappers.add(child);
      this.#changed.add(child);
    }
  }

  #note({ target, addedNodes }: MutationRecord): void {
    const { body, readyState } = this.#page;
    for (const node of target === body ? (addedNodes as NodeListOf<Element>) : [])
      if (node.nodeType === node.ELEMENT_NODE) this.#consider(node, readyState !== 'loading');
    const wrapper = (target as Element).closest?.('body>*');
    if (this.#wrappers.has(wrapper!)) this.#changed.add(wrapper!);
    // Now, because libraries measure what they have added in the next microtask.
    this.#sync();
  }

  #schedule(): void {
    queueMicrotask(() => this.#sync());
  }

  #sync(): void {
    for (const [element, [claimant, detach]] of this.#attached) {
      if (element.isConnected && this.selectors.has(claimant)) continue;
      this.#attached.delete(element);
      detach();
    }
    for (const wrapper of this.#changed) {
      this.#changed.delete(wrapper);
      // An app that has been rendered into a wrapper is content after all.
      if ([...this.selectors.keys()].some(({ element }) => wrapper.contains(element))) continue;
      const selector = this.#anySelector;
      for (const element of [wrapper, ...wrapper.querySelectorAll(selector)])
        if (element.isConnected && element.matches(selector) && !nearestProvider(element))
          this.#attach(element);
    }
  }

  #attach(element: Element): void {
    const claimants = [...this.selectors.keys()].filter((region) =>
      element.matches(this.selectors.get(region)!),
    );
    const claimantAround = (region?: Region): Region | undefined =>
      region && (claimants.includes(region) ? region : claimantAround(region.outer));
    const roots = new Set(claimants.map((region) => styleRootOf(region.element)));
    const openers = this.#openers
      .of(element, roots)
      .map((opener) => regionOf(nearestProvider(opener)));
    const home = openers.find(claimantAround) ?? claimants[0]!;
    this.#attached.set(element, [claimantAround(home)!, attachPortal(home, element)]);
    home.catchUp();
    paintNow();
  }
}

const watches = new WeakMap<Document, PortalWatch>();

/** Watches for a provider's portals until the function that this gives is called. */
export function watchPortals(region: Region, selector: string): () => void {
  const page = region.element.ownerDocument;
  try {
    region.element.matches(selector);
  } catch {
    throw new ThemeError('invalid-option', `portals is not a selector: ${selector}`);
  }
  const watch = watches.get(page)?.selectors.size ? watches.get(page)! : new PortalWatch(page);
  watches.set(page, watch);
  watch.update(region, selector);
  return () => watch.update(region);
}
