import { ignoreErrors, type ThemeStorage } from './storage.js';

/** Whoever reads a choice hands this in, and so hears when the answer may have changed. */
export interface Watcher {
  listen(target: EventTarget, type: string): void;
  /** For changes to the element's attributes, and with `subtree` to anything inside it. */
  watch(element: Element, subtree?: boolean): void;
  /** For changes to a key in the app's own storage. */
  subscribe(storage: ThemeStorage, key: string): void;
}

/** Subscriptions to an app's own storage: one for each key, to the storage that was given last. */
export class StorageSubscriptions {
  readonly #byKey = new Map<string, [storage: ThemeStorage, unsubscribe?: (() => void) | void]>();

  add(storage: ThemeStorage, key: string, notify: () => void): void {
    const byKey = this.#byKey;
    const [followed, unsubscribe] = byKey.get(key) ?? [];
    if (storage === followed) return;
    ignoreErrors(() => unsubscribe?.());
    // A storage may notify before it returns.
    byKey.set(key, [storage]);
    byKey.set(key, [storage, storage.subscribe?.(key, notify)]);
  }

  clear(): void {
    this.#byKey.forEach(([, unsubscribe]) => ignoreErrors(() => unsubscribe?.()));
    this.#byKey.clear();
  }
}

/** Calls `onChange` when something that the page's choice rests on may have changed. */
export class PageWatcher implements Watcher {
  hasStopped = false;
  readonly #onChange: () => void;
  readonly #observer: MutationObserver;
  readonly #listening = new AbortController();
  readonly #storages = new StorageSubscriptions();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#observer = new MutationObserver(onChange);
    // In <head> it runs before there is a body, or a route's forcing <meta>.
    this.watch(document.documentElement);
    this.watch(document.head);
    this.listen(document, 'DOMContentLoaded');
  }

  listen(target: EventTarget, type: string): void {
    target.addEventListener(type, this.#onChange, { signal: this.#listening.signal });
  }

  watch(element: Element, subtree?: boolean): void {
    this.#observer.observe(element, { attributes: true, childList: true, subtree });
  }

  subscribe(storage: ThemeStorage, key: string): void {
    this.#storages.add(storage, key, this.#onChange);
  }

  stop(): void {
    this.hasStopped = true;
    this.#listening.abort();
    this.#observer.disconnect();
    this.#storages.clear();
  }
}
