import type { Asset } from '../../core/asset.js';
import { dispatchError } from '../../provider/events.js';
import type { Region } from '../../provider/scope.js';
import type { Look } from '../../style/state.js';
import { loadAssets } from '../shared/loading/assets.js';

/** The fonts and images to load for a look. */
export const assetsOf = ({ theme, style }: Look): Asset[] => style.assets ?? theme.assets;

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
