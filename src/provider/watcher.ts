import { classesFor, readAttributeValues } from '../choice/attributes.js';
import { preferredScheme, schemeBySelector } from '../choice/system.js';
import { createStorageWatcher, type Subscribable, type Watcher } from '../choice/watcher.js';
import type { Scheme } from '../core/scheme.js';
import { attributeChanges, SharedObserver, Subscriptions } from '../dom/subscriptions.js';
import { flatAncestry } from '../dom/tree.js';
import type { InheritedOptions } from '../style/options.js';
import type { ProviderHost } from './sources.js';

const subtreeChanges = new SharedObserver({ attributes: true, childList: true, subtree: true });

/** Updates a provider when something that its state depends on changes, while it is on the page. */
export class ProviderWatcher implements Watcher {
  readonly subscriptions = new Subscriptions();
  readonly onChange = (): void => this.#host.requestUpdate();
  readonly #host: ProviderHost;
  #storages?: Pick<Watcher, 'subscribe' | 'stop'>;
  /** Most changes to attributes leave `darkSelector` as it was, so this is checked before an update. */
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

  subscribe(storage: Subscribable, key: string): void {
    if (this.#host.isConnected)
      (this.#storages ??= createStorageWatcher(this.onChange)).subscribe(storage, key);
  }

  stop(): void {
    this.subscriptions.clear();
    this.#storages?.stop();
  }

  /** Returns whether "system" means light or dark for the provider. */
  systemScheme(options: InheritedOptions): Scheme {
    const { darkSelector } = options;
    const host = this.#host;
    if (!darkSelector) return preferredScheme(host.ownerDocument, this);
    // A provider ignores the attributes that it writes itself, or it would stay dark for ever.
    const written = looksAtOwnAttributes(darkSelector, options) && themedElement(host);
    const elements = [...flatAncestry(host)].filter((element) => element !== written);
    const read = (): Scheme => schemeBySelector(darkSelector, elements, this);
    const scheme = read();
    this.#hasSchemeChanged = () => read() !== scheme;
    return scheme;
  }
}

/** Whether a selector looks for a dark scheme in an attribute that these options write. */
function looksAtOwnAttributes(selector: string, options: InheritedOptions): boolean {
  const { schemeAttribute = '', themeAttribute = '', attributeValues } = options;
  const found = (pattern: RegExp): string[] =>
    [...selector.matchAll(pattern)].map(([, name]) => name!);
  const darkClasses = classesFor('dark', readAttributeValues(attributeValues));
  return `${schemeAttribute} ${themeAttribute}`
    .split(/\s+/)
    .some((attribute) =>
      attribute === 'class'
        ? found(/(?:\.|\[class[^\w-]+)([\w-]+)/g).some((name) => darkClasses.includes(name))
        : found(/\[\s*([\w-]+)/g).includes(attribute),
    );
}

const themedElement = (host: ProviderHost): Element =>
  host.global ? host.ownerDocument.documentElement : host;
