import { unlessBlocked, type ThemeStorage } from './storage.js';

/** Subscriptions to an app's own storage: one for each key, to the storage that was given last. */
export class StorageSubscriptions {
  readonly #byKey = new Map<string, [storage: ThemeStorage, unsubscribe?: (() => void) | void]>();

  add(storage: ThemeStorage, key: string, notify: () => void): void {
    const byKey = this.#byKey;
    const [followed, unsubscribe] = byKey.get(key) ?? [];
    if (storage === followed) return;
    unlessBlocked(() => unsubscribe?.());
    // A storage may notify before it returns.
    byKey.set(key, [storage]);
    byKey.set(key, [storage, storage.subscribe?.(key, notify)]);
  }

  clear(): void {
    this.#byKey.forEach(([, unsubscribe]) => unlessBlocked(() => unsubscribe?.()));
    this.#byKey.clear();
  }
}
