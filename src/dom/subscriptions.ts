import { onePer } from '../core/cache.js';
import type { MutationListener, Watcher } from './watcher.js';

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

  watch(watcher: Watcher, node: Node, listener: MutationListener): void {
    const stop = watcher.watch(node, listener);
    if (stop) this.#removers.push(stop);
  }

  clear(): void {
    for (const remove of this.#removers.splice(0)) remove();
  }
}
