import { dispatchError } from '../../provider/events.js';
import type { Region } from '../../provider/scope.js';
import { loadAssets } from '../shared/loading/assets.js';
import { assetsOf } from './assets-of.js';

/** Loads the fonts and images of a provider's theme into its document. */
export class ThemeAssets {
  /** Settles when those of the theme in force have. */
  loaded?: Promise<void>;
  readonly #region: Region;
  #page?: Document;
  #key = '';

  readonly #retry = (): void => {
    this.#key = '';
    this.#region.follower.onChange();
  };

  constructor(region: Region) {
    this.#region = region;
  }

  apply(): void {
    const { provider, follower, look } = this.#region;
    const assets = assetsOf(look!);
    const page = provider.isConnected ? provider.ownerDocument : undefined;
    if (!assets.length) {
      this.#key = '';
      this.loaded = undefined;
    } else if (page && (page !== this.#page || `${assets}` !== this.#key)) {
      this.#key = `${assets}`;
      this.loaded = loadAssets(page, assets, (problem) => {
        const view = provider.isConnected && page.defaultView;
        if (view) follower.subscriptions.add(view, 'online', this.#retry);
        dispatchError(provider, problem);
      });
    }
    this.#page = page;
  }
}
