import { ignoreErrors, type ThemeStorage } from './storage.js';

export type Subscribable = Pick<ThemeStorage, 'subscribe'>;

/** The functions that read the page take a watcher, and tell it what their answer depends on. */
export interface Watcher {
  listen(target: EventTarget, type: string): void;
  /** Watches the element's attributes, and with `subtree` everything inside it. */
  observe(element: Element, subtree?: boolean): void;
  /** Watches a key in the app's own storage. */
  subscribe(storage: Subscribable, key: string): void;
  stop(): void;
}

/** Keeps one subscription for each key, to the storage that was given last. */
export function createStorageWatcher(onChange: () => void): Pick<Watcher, 'subscribe' | 'stop'> {
  const byKey = new Map<string, [storage: Subscribable, unsubscribe?: (() => void) | void]>();
  const unsubscribe = (key: string): unknown => ignoreErrors(() => byKey.get(key)?.[1]?.());
  return {
    subscribe(storage, key) {
      if (storage === byKey.get(key)?.[0]) return;
      unsubscribe(key);
      // A storage may notify before its `subscribe` returns, which must not subscribe again.
      byKey.set(key, [storage]);
      byKey.set(key, [storage, storage.subscribe?.(key, onChange)]);
    },
    stop() {
      for (const key of byKey.keys()) unsubscribe(key);
      byKey.clear();
    },
  };
}

/** The watcher of a `ThemeChoice`. */
export function createPageWatcher(onChange: () => void): Watcher {
  const observer = new MutationObserver(onChange);
  const listening = new AbortController();
  const storages = createStorageWatcher(onChange);
  const watcher: Watcher = {
    ...storages,
    listen: (target, type) => target.addEventListener(type, onChange, { signal: listening.signal }),
    observe: (element, subtree) =>
      observer.observe(element, { attributes: true, childList: true, subtree }),
    stop() {
      listening.abort();
      observer.disconnect();
      storages.stop();
    },
  };
  // A script in `<head>` runs before there is a body, or a route's forcing `<meta>`.
  watcher.observe(document.documentElement);
  watcher.observe(document.head);
  watcher.listen(document, 'DOMContentLoaded');
  return watcher;
}
