import type { ReactiveElement } from '@lit/reactive-element';
import { loadAssets } from '../../../dom/assets.js';
import { setThemeColor } from '../../../dom/theme-color.js';
import { assetsOf, type Look } from '../../../themes/look.js';
import { isGlobal } from '../../../themes/styler-for.js';
import { dispatchError } from '../../events.js';

/** What a theme does to the document beyond its stylesheet: fonts, images, the browser's colour. */
export class PageAssets {
  /** Settles when the fonts and images of the theme in force have. */
  loaded?: Promise<void>;
  readonly #host: ReactiveElement;
  #page?: Document;
  #assetsKey = '';

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  apply(look: Look): void {
    const {
      theme: { themeColor },
      input,
    } = look;
    const assets = assetsOf(look);
    const host = this.#host;
    const page = host.isConnected ? host.ownerDocument : undefined;
    if (this.#page && this.#page !== page) setThemeColor(this.#page, host);
    if (page) setThemeColor(page, host, isGlobal(input) ? themeColor : undefined);
    if (!assets.length) {
      this.#assetsKey = '';
      this.loaded = undefined;
    } else if (page && (page !== this.#page || `${assets}` !== this.#assetsKey)) {
      this.#assetsKey = `${assets}`;
      this.loaded = loadAssets(page, assets, (problem) => dispatchError(host, problem));
    }
    this.#page = page;
  }
}
