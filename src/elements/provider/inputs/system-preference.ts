import type { ReactiveElement } from '@lit/reactive-element';
import type { Scheme } from '../../../core/template/slots.js';
import type { Subscriptions } from '../../../dom/subscriptions.js';
import { flatAncestry } from '../../../dom/tree.js';
import { attributeChanges } from '../../../dom/watcher.js';

const darkQueries = new WeakMap<Document, MediaQueryList | undefined>();

/** Nothing where there is no window, or a simulated one without media queries. */
export function darkQuery(page: Document): MediaQueryList | undefined {
  if (!darkQueries.get(page))
    darkQueries.set(page, page.defaultView?.matchMedia?.('(prefers-color-scheme: dark)'));
  return darkQueries.get(page);
}

/** Tells whether "system" means light or dark for an element, and updates it when that changes. */
export class SystemPreference {
  readonly #host: ReactiveElement;
  readonly #subscriptions: Subscriptions;
  readonly #onChange = (): void => this.#host.requestUpdate();
  readonly #onAttribute = ({ attributeName }: MutationRecord): unknown =>
    attributeName === 'class' && this.#onChange();

  constructor(host: ReactiveElement, subscriptions: Subscriptions) {
    this.#host = host;
    this.#subscriptions = subscriptions;
  }

  /** `written` is the element on which the provider sets that class itself, if it does. */
  scheme(darkClass?: string, written?: Element): Scheme {
    return (darkClass ? this.#hasClass(darkClass, written) : this.#prefersDark())
      ? 'dark'
      : 'light';
  }

  #hasClass(name: string, written?: Element): boolean {
    const elements = [...flatAncestry(this.#host)].filter((element) => element !== written);
    for (const element of this.#host.isConnected ? elements : [])
      this.#subscriptions.watch(attributeChanges, element, this.#onAttribute);
    return elements.some(({ classList }) => classList.contains(name));
  }

  #prefersDark(): boolean {
    const query = darkQuery(this.#host.ownerDocument);
    if (query?.addEventListener && this.#host.isConnected)
      this.#subscriptions.add(query, 'change', this.#onChange);
    return !!query?.matches;
  }
}
