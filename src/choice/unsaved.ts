import { onePer } from '../core/cache.js';

const MAX_WRITE_MS = 10_000;

type UnsavedById = (storage: object) => Map<string, UnsavedChoices>;

/** Choices with the same storage and key agree whatever it does, even from two copies of the package. */
export const unsavedIn: UnsavedById = (storage) =>
  ((globalThis as Record<symbol, UnsavedById | undefined>)[
    Symbol.for('theme-provider-element.unsaved')
  ] ??= onePer(() => new Map()))(storage);

/** The names chosen on this page that a storage does not give yet, because it is slow, full or blocked. */
export class UnsavedChoices {
  /** The kind of storage and the key. */
  readonly id: string;
  readonly #sharedIn: Map<string, UnsavedChoices>;
  readonly #names: string[] = [];
  /** The names whose promises have not all settled. A server may echo them meanwhile. */
  readonly #saving: string[] = [];
  /** What the storage gave last. */
  #stored?: string;
  /** A storage may skip a write, so after this time a change is taken to come from elsewhere. */
  #deadline = 0;
  #subscribers = 0;

  constructor(id: string, sharedIn: Map<string, UnsavedChoices>) {
    this.id = id;
    this.#sharedIn = sharedIn;
  }

  /** Shares the names while anything subscribes. Any longer, they would leak between an app's tests. */
  subscribe(): () => void {
    this.#sharedIn.set(this.id, this);
    this.#subscribers++;
    return () => --this.#subscribers || this.#sharedIn.delete(this.id);
  }

  /** Returns the visitor's latest choice, given what the storage has now. */
  latest(stored?: string): string | undefined {
    const names = this.#names;
    // Storage has either caught up as far as one of our names, or been given another from elsewhere.
    const reached = Date.now() < this.#deadline && names.indexOf(stored!) + 1;
    if (stored !== this.#stored) names.splice(0, reached || names.length);
    this.#stored = stored;
    return names.at(-1) ?? (this.#saving.includes(stored!) ? this.#saving.at(-1) : stored);
  }

  /** Keeps a name while `set` stores it. If that returns a promise, `onSettled` follows it. */
  async save(name: string, set: () => unknown, onSettled: () => void): Promise<void> {
    if (name !== this.latest(this.#stored)) this.#names.push(name);
    this.#deadline = Date.now() + MAX_WRITE_MS;
    try {
      const result = set();
      if (!Object(result).then) return;
      const count = this.#saving.push(name);
      await Promise.resolve(result).finally(() => {
        if (count === this.#saving.length) this.#saving.length = 0;
        onSettled();
      });
    } catch {
      // After a failure only the last name still matters.
      this.#names.splice(0, this.#names.length - 1);
    }
  }
}
