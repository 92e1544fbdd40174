import { attempt, type ThemeError } from '../../core/errors.js';
import { keyOf } from '../../core/hash.js';
import { identityOf } from '../../core/cache.js';
import {
  checkCatalog,
  EMPTY_CATALOG,
  mergeCatalogs,
  type Catalog,
} from '../../themes/named-themes.js';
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
    if (this.#updates) this.#dropStaleUpdates(keyOf(source));
    const given = [inherited, ...own];
    const updated = this.#updates ? [...given, this.#updates] : given;
    const combine = (parts: Catalog[]): Catalog =>
      parts.length > 1 ? checkCatalog(mergeCatalogs(parts)) : inherited;
    // An update made before the themes had loaded could not be checked, and must not block them.
    const merged = this.#merged.update(
      updated.map(identityOf).join(),
      (_, report) => attempt(() => combine(updated), report) ?? combine(given),
    );
    return merged ?? inherited;
  }

  /** Updates outlast a framework passing equal themes again, but not different themes. */
  #dropStaleUpdates(sourceKey: string): void {
    this.#updatedKey ??= sourceKey;
    if (this.#updatedKey !== sourceKey) this.#updates = this.#updatedKey = undefined;
  }
}
