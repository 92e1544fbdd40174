import type { Asset } from '../../core/asset.js';
import { dispatchError } from '../../provider/events.js';
import type { Scope } from '../../provider/nesting.js';
import type { ProviderState } from '../../style/state.js';
import { loadAssets } from '../shared/loading/assets.js';

/** The fonts and images that a provider has to load. */
export const assetsOf = ({ theme, style }: ProviderState): Asset[] => style.assets ?? theme.assets;

/** Loads the fonts and images of a provider's theme into its document. */
export class ThemeAssets {
  /** Settles when those of the theme in force have. */
  loaded?: Promise<void>;
  readonly #scope: Scope;
  #page?: Document;
  #key = '';
  #hasFailed = false;

  /** Loads again those that have failed. */
  readonly retry = (): void => {
    if (!this.#hasFailed) return;
    this.#hasFailed = false;
    this.#key = '';
    this.#scope.watcher.onChange();
  };

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  apply(): void {
    const { provider, watcher, state } = this.#scope;
    const assets = assetsOf(state!);
    const page = provider.isConnected ? provider.ownerDocument : undefined;
    if (!assets.length) {
      this.#key = '';
      this.loaded = undefined;
    } else if (page && (page !== this.#page || `${assets}` !== this.#key)) {
      this.#key = `${assets}`;
      this.loaded = loadAssets(page, assets, (problem) => {
        const view = provider.isConnected && page.defaultView;
        if (view) watcher.subscriptions.add(view, 'online', this.retry);
        this.#hasFailed = true;
        dispatchError(provider, problem);
      });
    }
    this.#page = page;
  }
}
