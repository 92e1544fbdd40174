import type { ThemeError } from '../../core/errors.js';
import { identityOf, keyOf } from '../../themes/cache.js';
import { checkCatalog, EMPTY_CATALOG, mergeCatalogs, type Catalog } from '../../themes/catalog.js';
import { Input } from './input.js';

/** A provider's named themes: those it inherits, its own, and what `updateThemes` added. */
export class NamedThemes {
  readonly #merged = new Input<Catalog>();
  #updates?: Catalog;
  /** Stands for the themes that the updates were made to. */
  #updatedKey?: string;

  get problems(): ThemeError[] {
    return this.#merged.problems;
  }

  addUpdate(update: Catalog): void {
    this.#updates = mergeCatalogs([this.#updates ?? EMPTY_CATALOG, update]);
  }

  /** Gives `inherited` itself if the provider adds nothing. */
  merge(inherited: Catalog, own: Catalog[], source: unknown): Catalog {
    // Updates outlast a framework passing equal themes again, but not different themes.
    const key = this.#updates && keyOf(source);
    if (key !== (this.#updatedKey ?? key)) this.#updates = undefined;
    this.#updatedKey = this.#updates && key;
    const parts = [inherited, ...own, ...(this.#updates ? [this.#updates] : [])];
    const merged = this.#merged.update(parts.map(identityOf).join(), () =>
      parts.length > 1 ? checkCatalog(mergeCatalogs(parts)) : inherited,
    );
    return merged ?? inherited;
  }
}
