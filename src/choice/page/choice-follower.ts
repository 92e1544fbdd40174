import type { Follower } from '../watcher.js';
import { StorageSubscriptions } from '../storage-subscriptions.js';
import type { ThemeStorage } from '../storage.js';

/** Calls `onChange` when something that the page's choice rests on may have changed. */
export class ChoiceFollower implements Follower {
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
