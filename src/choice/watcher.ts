import type { ThemeStorage } from './storage.js';

/** Whoever reads a choice hands this in, and so hears when the answer may have changed. */
export interface Follower {
  listen(target: EventTarget, type: string): void;
  /** For changes to the element's attributes, and with `subtree` to anything inside it. */
  watch(element: Element, subtree?: boolean): void;
  /** For changes to a key in the app's own storage. */
  subscribe(storage: ThemeStorage, key: string): void;
}
