import { obtain } from '../../core/cache.js';

export const listIn = <Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] =>
  obtain(lists, key, () => []);

/** Some items, and all that they lead to. */
export function reach<Item>(start: Item[], next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(start);
  // A set visits what is added to it meanwhile.
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}
