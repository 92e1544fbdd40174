import type { Subscriptions } from '../../../dom/subscriptions.js';
import type { ProviderHost } from '../host.js';

/** `storage` tells only other tabs; this tells the other providers on the page. */
const STORED_HERE = 'theme-provider-storage';

/** Keeps the visitor's choice in `localStorage`, and follows changes made elsewhere. */
export class StoredChoice {
  readonly #host: ProviderHost;
  readonly #subscriptions: Subscriptions;
  readonly #onChange = (): void => this.#host.requestUpdate();
  #stored?: string;
  /** The `theme` that `setTheme` gave, as opposed to one from the page. */
  #chosen?: string;

  constructor(host: ProviderHost, subscriptions: Subscriptions) {
    this.#host = host;
    this.#subscriptions = subscriptions;
  }

  /** Storage is read afresh, not taken from an event, so tabs agree whatever order events come in. */
  read(): string | undefined {
    const host = this.#host;
    const view = host.ownerDocument.defaultView;
    if (view && host.storageKey && host.isConnected) {
      for (const type of ['storage', 'pageshow', STORED_HERE])
        this.#subscriptions.add(view, type, this.#onChange);
    }
    const stored = this.#use((storage, key) => storage.getItem(key));
    if (stored !== this.#stored && host.storageKey && host.theme === this.#chosen)
      host.theme = this.#chosen = undefined;
    return (this.#stored = stored);
  }

  write(name: string): void {
    this.#chosen = name;
    this.#use((storage, key) => {
      storage.setItem(key, name);
      this.#stored = name;
      this.#host.ownerDocument.defaultView!.dispatchEvent(new Event(STORED_HERE));
    });
  }

  #use(action: (storage: Storage, key: string) => string | null | void): string | undefined {
    const { ownerDocument, storageKey } = this.#host;
    try {
      return (
        (storageKey && action(ownerDocument.defaultView!.localStorage, storageKey)) || undefined
      );
    } catch {
      // Storage is blocked or full. The choice still holds until the page is left.
    }
  }
}
