import { announceChoice, CHOICE_CHANGED } from './events.js';
import type { Follower } from './watcher.js';
import { storageOf, unlessBlocked, type StorageOptions } from './storage.js';

/** The key under which the choice of a theme, or of an axis's value, is kept. */
export const keyFor = (storageKey = '', axis?: string): string =>
  axis === undefined ? storageKey : `${storageKey}:${axis}`;

/** The visitor's choice of a theme, or for one axis: kept in storage, and shared with other tabs. */
export class StoredChoice {
  /** What was chosen here. It holds, even where storage is blocked, until another choice is stored. */
  chosen?: string;
  readonly #axis?: string;
  #stored?: string;

  constructor(axis?: string) {
    this.#axis = axis;
  }

  /** Storage is read afresh, not taken from an event, so tabs agree whatever order events come in. */
  read(view: Window | null, options: StorageOptions, follower?: Follower): string | undefined {
    if (!view || !options.storageKey) return (this.#stored = undefined);
    const key = keyFor(options.storageKey, this.#axis);
    const storage = storageOf(view, options);
    for (const type of ['storage', 'pageshow', CHOICE_CHANGED]) follower?.listen(view, type);
    // No event tells of a cookie.
    if (options.storage === 'cookie')
      for (const type of ['focus', 'visibilitychange']) follower?.listen(view, type);
    unlessBlocked(() => follower?.subscribe(storage, key));
    const found = unlessBlocked(() => storage.get(key));
    const stored = (typeof found === 'string' && found) || undefined;
    if (stored !== this.#stored) this.chosen = undefined;
    return (this.#stored = stored);
  }

  write(view: Window | null, options: StorageOptions, name: string): void {
    if (view && options.storageKey) {
      const key = keyFor(options.storageKey, this.#axis);
      // The app's own storage may fail later, in a promise.
      const save = async (): Promise<unknown> => storageOf(view, options).set(key, name);
      save().catch(() => {});
      this.read(view, options);
    }
    this.chosen = name;
    announceChoice(view);
  }
}
