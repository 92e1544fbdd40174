import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { Subscriptions } from '../../dom/subscriptions.js';

/** Tells when the page is being printed. `onChange` must restyle at once: nothing waits for it. */
export class Printing implements ReactiveController {
  isActive = false;
  readonly #host: ReactiveElement;
  readonly #subscriptions = new Subscriptions();
  readonly #listener: (event: Event) => void;

  constructor(host: ReactiveElement, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#listener = ({ type }) => {
      this.isActive = type === 'beforeprint';
      onChange();
    };
  }

  hostConnected(): void {
    const view = this.#host.ownerDocument.defaultView;
    for (const type of view ? ['beforeprint', 'afterprint'] : [])
      this.#subscriptions.add(view!, type, this.#listener);
  }

  hostDisconnected(): void {
    this.#subscriptions.clear();
    this.isActive = false;
  }
}
