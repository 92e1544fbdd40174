export type MutationListener = (record: MutationRecord) => void;

/** One `MutationObserver` for a kind of change, however many nodes and listeners there are. */
export class Watcher {
  readonly #options: MutationObserverInit;
  readonly #matters?: (record: MutationRecord) => boolean;
  readonly #listeners = new WeakMap<Node, Set<MutationListener>>();
  #observer?: MutationObserver;
  #count = 0;

  constructor(options: MutationObserverInit, matters?: (record: MutationRecord) => boolean) {
    this.#matters = matters;
    this.#options = options;
  }

  /** Gives the function that stops listening, or nothing if the listener is there already. */
  watch(node: Node, listener: MutationListener): (() => void) | undefined {
    const listeners = this.#listeners.get(node) ?? new Set();
    if (listeners.has(listener)) return;
    this.#listeners.set(node, listeners.add(listener));
    this.#count++;
    this.#observer ??= new MutationObserver(this.#deliver);
    this.#observer.observe(node, this.#options);
    return () => {
      if (listeners.delete(listener) && !--this.#count) this.#observer!.disconnect();
    };
  }

  /** Delivers the changes that are waiting, now. */
  flush(): void {
    if (this.#observer) this.#deliver(this.#observer.takeRecords());
  }

  /** Not a closure in `watch`: that would keep the first listener, and its page, alive for good. */
  readonly #deliver = (records: MutationRecord[]): void => {
    for (const record of this.#matters ? records.filter(this.#matters) : records) {
      let node: Node | null = record.target;
      for (; node; node = this.#options.subtree ? node.parentNode : null)
        for (const listener of this.#listeners.get(node) ?? []) listener(record);
    }
  };
}

export const attributeChanges = new Watcher({ attributes: true });
export const childChanges = new Watcher({ childList: true });
