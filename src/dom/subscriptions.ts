import { onePer } from '../core/cache.js';

export type MutationListener = (record: MutationRecord) => void;

/** One `MutationObserver` for a kind of change, however many nodes and listeners there are. */
export class SharedObserver {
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

export const attributeChanges = new SharedObserver({ attributes: true });
export const childChanges = new SharedObserver({ childList: true });

type Listener = (event: Event) => void;

/** The listeners for one kind of event, behind a single real one. */
class Channel extends Set<Listener> {
  handleEvent(event: Event): void {
    for (const listener of [...this]) listener(event);
  }
}

const channelsOf = onePer((): Record<string, Channel> => ({}));

/**
 * Listens on targets that every provider shares. Adding a listener to a target takes time in
 * proportion to those it has, so thousands of providers go through one.
 */
export class Subscriptions {
  #removers: (() => void)[] = [];

  /** Listens in the capture phase. Does nothing if the listener is subscribed already. */
  add(target: EventTarget, type: string, listener: Listener): void {
    const channel = (channelsOf(target)[type] ??= new Channel());
    if (channel.has(listener)) return;
    if (!channel.size) target.addEventListener(type, channel, true);
    channel.add(listener);
    this.#removers.push(() => {
      channel.delete(listener);
      if (!channel.size) target.removeEventListener(type, channel, true);
    });
  }

  watch(observer: SharedObserver, node: Node, listener: MutationListener): void {
    const stop = observer.watch(node, listener);
    if (stop) this.#removers.push(stop);
  }

  clear(): void {
    for (const remove of this.#removers.splice(0)) remove();
  }
}
