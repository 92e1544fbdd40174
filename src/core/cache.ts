/** A map that forgets its least recently used entry once it is over its size. */
export class Cache<Value> extends Map<string, Value> {
  readonly #capacity: number;
  #newest?: string;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  obtain(key: string, create: () => Value): Value {
    const known = this.get(key);
    if (known && key === this.#newest) return known;
    const value = known ?? create();
    this.#newest = key;
    this.delete(key);
    this.set(key, value);
    if (this.size > this.#capacity) this.delete(this.keys().next().value!);
    return value;
  }
}

/** Returns a map's value for a key, which `create` makes if there is none yet. */
export function obtain<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

/** Calls `create` once for each object, and keeps the result for as long as the object lives. */
export function onePer<Key extends object, Value>(
  create: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key)!;
  };
}

let lastIdentity = 0;

/** Lets a function or a plugin be part of a text key. */
export const identityOf = onePer(() => ++lastIdentity);
