import type { ThemeStorage } from '../choice/storage.js';
import { preferredScheme, schemeBySelector } from '../choice/system.js';
import { createStorageWatcher, type Watcher } from '../choice/watcher.js';
import type { Scheme } from '../core/scheme.js';
import { attributeChanges, SharedObserver, Subscriptions } from '../dom/subscriptions.js';
import { flatAncestry } from '../dom/tree.js';
import type { InheritedOptions } from '../style/options.js';
import type { ProviderHost } from './state.js';

const subtreeChanges = new SharedObserver({ attributes: true, childList: true, subtree: true });

/** Updates a provider when something that its look rests on changes. Off the page it follows nothing. */
export class ProviderWatcher implements Watcher {
  readonly subscriptions = new Subscriptions();
  readonly onChange = (): void => this.#host.requestUpdate();
  readonly #host: ProviderHost;
  #storages?: Pick<Watcher, 'subscribe' | 'stop'>;
  /** Set while the scheme goes by a selector. Most changes to attributes leave it as it is. */
  #hasSchemeChanged?: () => boolean;
  readonly #onMutation = (): unknown => this.#hasSchemeChanged?.() && this.onChange();

  constructor(host: ProviderHost) {
    this.#host = host;
  }

  listen(target: EventTarget, type: string): void {
    if (this.#host.isConnected) this.subscriptions.add(target, type, this.onChange);
  }

  observe(element: Element, subtree?: boolean): void {
    const observer = subtree ? subtreeChanges : attributeChanges;
    if (this.#host.isConnected) this.subscriptions.watch(observer, element, this.#onMutation);
  }

  subscribe(storage: ThemeStorage, key: string): void {
    if (this.#host.isConnected)
      (this.#storages ??= createStorageWatcher(this.onChange)).subscribe(storage, key);
  }

  stop(): void {
    this.subscriptions.clear();
    this.#storages?.stop();
  }

  /** Whether "system" means light or dark for the provider. */
  systemScheme({
    darkSelector,
    schemeAttribute = '',
    themeAttribute = '',
  }: InheritedOptions): Scheme {
    const host = this.#host;
    if (!darkSelector) return preferredScheme(host.ownerDocument, this);
    // What the provider writes itself would otherwise keep it dark for ever.
    const written =
      mentions(darkSelector, `${schemeAttribute} ${themeAttribute}`) && themedElement(host);
    const elements = [...flatAncestry(host)].filter((element) => element !== written);
    const read = (): Scheme => schemeBySelector(darkSelector, elements, this);
    const scheme = read();
    this.#hasSchemeChanged = () => read() !== scheme;
    return scheme;
  }
}

/** Whether a selector looks for a dark scheme in one of these attributes. */
const mentions = (selector: string, attributes: string): boolean =>
  attributes
    .split(/\s+/)
    .some((name) =>
      name === 'class'
        ? /\.dark(?![\w-])|\[class\W+dark\W?]/.test(selector)
        : selector.split(/\[\s*([\w-]+)/).some((part, index) => index % 2 && part === name),
    );

const themedElement = (host: ProviderHost): Element =>
  host.global ? host.ownerDocument.documentElement : host;
