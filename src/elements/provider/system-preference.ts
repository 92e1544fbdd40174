import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Scheme } from '../../core/template/slots.js';
import { Subscriptions } from '../../dom/subscriptions.js';
import { flatAncestry } from '../../dom/tree.js';

const darkQueries = new WeakMap<Document, MediaQueryList>();

/** Tells whether "system" means light or dark for an element, and updates it when that changes. */
export class SystemPreference implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #subscriptions = new Subscriptions();
  readonly #onChange = (): void => this.#host.requestUpdate();
  #observer?: MutationObserver;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#subscriptions.clear();
    this.#observer?.disconnect();
  }

  scheme(darkClass?: string): Scheme {
    return (darkClass ? this.#hasClass(darkClass) : this.#prefersDark()) ? 'dark' : 'light';
  }

  #hasClass(name: string): boolean {
    const elements = [...flatAncestry(this.#host)];
    if (this.#host.isConnected) {
      this.#observer ??= new MutationObserver(this.#onChange);
      for (const element of elements)
        this.#observer.observe(element, { attributeFilter: ['class'] });
    }
    return elements.some(({ classList }) => classList.contains(name));
  }

  #prefersDark(): boolean {
    const page = this.#host.ownerDocument;
    if (!page.defaultView) return false;
    const query =
      darkQueries.get(page) ?? page.defaultView.matchMedia('(prefers-color-scheme: dark)');
    darkQueries.set(page, query);
    if (this.#host.isConnected) this.#subscriptions.add(query, 'change', this.#onChange);
    return query.matches;
  }
}
