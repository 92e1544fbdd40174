import { isObject } from '../core/entries.js';
import { cookieStorage } from './cookies.js';
import { UnsavedChoices, unsavedIn } from './unsaved.js';
import type { Watcher } from './watcher.js';

/** An app's own storage for the visitor's choice. */
export interface ThemeStorage {
  /** Returns the stored name. It must not be asynchronous. */
  get(key: string): string | null | undefined;
  set(key: string, value: string): unknown;
  /** Calls `notify` when the value changes elsewhere. It may return a function that unsubscribes. */
  subscribe?(key: string, notify: () => void): (() => void) | void;
}

export interface StorageOptions {
  /** Keeps the visitor's choice under this key. */
  storageKey?: string;
  /** Where the choice is kept. Default: `"local"`. */
  storage?: 'local' | 'session' | 'cookie' | ThemeStorage;
  /** Shares the cookie between the subdomains of this domain. */
  cookieDomain?: string;
}

export function ignoreErrors<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    // Storage is blocked, full or damaged.
  }
}

/** Returns the storage that the options name. Its methods throw if the browser blocks it. */
function storageOf(view: Window, options: StorageOptions): ThemeStorage {
  const { storage } = options;
  const name = storage === 'session' ? 'sessionStorage' : 'localStorage';
  const local: ThemeStorage = {
    get: (key) => view[name].getItem(key),
    set: (key, value) => view[name].setItem(key, value),
  };
  if (storage !== 'cookie') return isObject(storage) ? (storage as ThemeStorage) : local;
  // `localStorage` counts until there is a cookie, and stands in where none can be set.
  const cookies = cookieStorage(view, options);
  return {
    get: (key) => ignoreErrors(() => cookies.get(key)) || local.get(key),
    set: (key, value) => cookies.set(key, value) || local.set(key, value),
  };
}

/** This event says that a theme was stored or forced. The `storage` event reaches only other tabs. */
export const CHOICE_EVENT = 'theme-provider-storage';

export const announceChoice = (view: Window | null): unknown =>
  view?.dispatchEvent(new Event(CHOICE_EVENT));

/** The key under which the choice of a theme, or of an axis's value, is kept. */
export const storageKeyFor = (storageKey = '', axis?: string): string =>
  axis === undefined ? storageKey : `${storageKey}:${axis}`;

/** Keeps the visitor's choice of a theme, or of one axis's value, in storage. */
export class StoredChoice {
  /** The choice made through this object. It lasts until another is stored. */
  current?: string;
  readonly #axis?: string;
  #unsaved?: UnsavedChoices;
  #latest?: string;

  constructor(axis?: string) {
    this.#axis = axis;
  }

  /** Reads storage itself, and not an event, so that tabs agree whatever order events come in. */
  read(view: Window | null, options: StorageOptions, watcher?: Watcher): string | undefined {
    if (!view || !options.storageKey) return (this.#latest = undefined);
    const key = storageKeyFor(options.storageKey, this.#axis);
    const storage = storageOf(view, options);
    for (const type of ['storage', 'pageshow', CHOICE_EVENT]) watcher?.listen(view, type);
    // A cookie changes without an event, so it is read again when the visitor returns.
    if (options.storage === 'cookie')
      for (const type of ['focus', 'visibilitychange']) watcher?.listen(view, type);
    ignoreErrors(() => watcher?.subscribe(storage, key));
    const found = ignoreErrors(() => storage.get(key));
    const stored = (typeof found === 'string' && found) || undefined;

    const unsaved = this.#unsavedFor(view, options, key);
    watcher?.subscribe(unsaved, unsaved.id);
    const latest = unsaved.latest(stored);
    if (latest !== this.#latest) this.current = undefined;
    return (this.#latest = latest);
  }

  write(view: Window | null, options: StorageOptions, name: string): void {
    if (view && options.storageKey) {
      const key = storageKeyFor(options.storageKey, this.#axis);
      // The first read takes in any change from elsewhere, which is older than this choice.
      this.read(view, options);
      void this.#unsaved!.save(
        name,
        () => storageOf(view, options).set(key, name),
        () => announceChoice(view),
      );
      this.read(view, options);
    }
    this.current = name;
    announceChoice(view);
  }

  #unsavedFor(view: Window, { storage }: StorageOptions, key: string): UnsavedChoices {
    const all = unsavedIn(isObject(storage) ? storage : view);
    const id = `${isObject(storage) || storage || 'local'} ${key}`;
    // A component may pass a new object for the same storage in each render.
    const own = this.#unsaved?.id === id ? this.#unsaved : new UnsavedChoices(id, all);
    return (this.#unsaved = all.get(id) ?? own);
  }
}
