/**
 * A set that keeps nothing alive. An element in an iframe that is removed is told nothing, so it
 * could never take itself out of an ordinary set.
 */
export class IterableWeakSet<Item extends object> {
  readonly #references = new Set<WeakRef<Item>>();
  readonly #referenceOf = new WeakMap<Item, WeakRef<Item>>();

  add(item: Item): void {
    if (!this.#referenceOf.has(item)) this.#referenceOf.set(item, new WeakRef(item));
    this.#references.add(this.#referenceOf.get(item)!);
  }

  delete(item: Item): void {
    this.#references.delete(this.#referenceOf.get(item)!);
  }

  *[Symbol.iterator](): Generator<Item> {
    for (const reference of this.#references) {
      const item = reference.deref();
      if (item) yield item;
      else this.#references.delete(reference);
    }
  }
}
