import { onePer } from '../core/cache.js';
import { isObject } from '../core/entries.js';
import { cookieStorage } from './cookies.js';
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

const MAX_WRITE_MS = 10_000;

/** The names chosen on this page that a storage does not give yet, because it is slow, full or blocked. */
interface Unsaved {
  /** The kind of storage and the key. */
  id: string;
  names: string[];
  /** What the storage gave last. */
  stored?: string;
  /** A storage may skip a write, so after this time a change is taken to come from elsewhere. */
  deadline: number;
  /** The names given to `set`, until the last promise settles. A server may echo them meanwhile. */
  saving: string[];
  /** Shares the names with other choices, until the last subscriber has unsubscribed. */
  subscribe(): () => void;
}

type UnsavedById = (storage: object) => Map<string, Unsaved>;

/** Choices with the same storage and key agree whatever it does, even from two copies of the package. */
const unsavedIn: UnsavedById = (storage) =>
  ((globalThis as Record<symbol, UnsavedById | undefined>)[
    Symbol.for('theme-provider-element.unsaved')
  ] ??= onePer(() => new Map()))(storage);

function createUnsaved(all: Map<string, Unsaved>, id: string): Unsaved {
  let subscribers = 0;
  const unsaved: Unsaved = {
    id,
    names: [],
    deadline: 0,
    saving: [],
    subscribe() {
      all.set(id, unsaved);
      subscribers++;
      // A choice that outlived its providers would leak from one of an app's tests into the next.
      return () => --subscribers || all.delete(id);
    },
  };
  return unsaved;
}

/** Keeps the visitor's choice of a theme, or of one axis's value, in storage. */
export class StoredChoice {
  /** The choice made through this object. It lasts until another is stored. */
  current?: string;
  readonly #axis?: string;
  #unsaved?: Unsaved;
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
    const { names, saving } = unsaved;
    // Storage has either caught up as far as one of our names, or been given another from elsewhere.
    const reached = Date.now() < unsaved.deadline && names.indexOf(stored!) + 1;
    if (stored !== unsaved.stored) names.splice(0, reached || names.length);
    unsaved.stored = stored;
    const latest = names.at(-1) ?? (saving.includes(stored!) ? saving.at(-1) : stored);
    if (latest !== this.#latest) this.current = undefined;
    return (this.#latest = latest);
  }

  write(view: Window | null, options: StorageOptions, name: string): void {
    if (view && options.storageKey) {
      const key = storageKeyFor(options.storageKey, this.#axis);
      const unsaved = this.#unsavedFor(view, options, key);
      const { names, saving } = unsaved;
      if (name !== this.read(view, options)) names.push(name);
      unsaved.deadline = Date.now() + MAX_WRITE_MS;
      const save = async (): Promise<void> => {
        const result = storageOf(view, options).set(key, name);
        if (!Object(result).then) return;
        const count = saving.push(name);
        await Promise.resolve(result).finally(() => {
          if (count === saving.length) saving.length = 0;
          announceChoice(view);
        });
      };
      // The app's own storage may fail later, in a promise. Only the last name then still matters.
      save().catch(() => names.splice(0, names.length - 1));
      this.read(view, options);
    }
    this.current = name;
    announceChoice(view);
  }

  #unsavedFor(view: Window, { storage }: StorageOptions, key: string): Unsaved {
    const all = unsavedIn(isObject(storage) ? storage : view);
    const id = `${isObject(storage) || storage || 'local'} ${key}`;
    // A component may pass a new object for the same storage in each render.
    const own = this.#unsaved?.id === id ? this.#unsaved : createUnsaved(all, id);
    return (this.#unsaved = all.get(id) ?? own);
  }
}
