import { isObject } from '../core/entries.js';

/** Where an app keeps the visitor's choice itself. */
export interface ThemeStorage {
  /** Has to answer at once. */
  get(key: string): string | null | undefined;
  set(key: string, value: string): unknown;
  /** Calls `notify` when the value changes elsewhere. May give a function that stops that. */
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

const SECONDS_IN_A_YEAR = 31_536_000;

export function unlessBlocked<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    // Storage is blocked, full or damaged.
  }
}

/** The colon stays, so that a server finds an axis's cookie under its key. */
const inCookie = (text: string): string => text.replace(/[^\w:.-]+/g, encodeURIComponent);

function cookies({ document: page }: Window, local: ThemeStorage, domain?: string): ThemeStorage {
  const read = (key: string): string | undefined =>
    unlessBlocked(() => {
      const start = `${inCookie(key)}=`;
      const found = page.cookie.split('; ').find((cookie) => cookie.startsWith(start));
      return found && decodeURIComponent(found.slice(start.length));
    });
  return {
    // Until there is a cookie, the name that `localStorage` has still counts.
    get: (key) => read(key) || local.get(key),
    set(key, value) {
      const cookie = `${inCookie(key)}=${inCookie(value)};path=/;samesite=lax;max-age=`;
      if (domain) {
        // One for this host alone would hide the one that is shared.
        page.cookie = cookie + 0;
        page.cookie = `${cookie + SECONDS_IN_A_YEAR};domain=${inCookie(domain)}`;
      }
      // A browser refuses a domain that the page is not on, as on localhost or a preview's host.
      if (!domain || read(key) !== value) page.cookie = cookie + SECONDS_IN_A_YEAR;
    },
  };
}

/** Its methods throw where the browser blocks storage. */
export function storageOf(view: Window, { storage, cookieDomain }: StorageOptions): ThemeStorage {
  const name = storage === 'session' ? 'sessionStorage' : 'localStorage';
  const local: ThemeStorage = {
    get: (key) => view[name].getItem(key),
    set: (key, value) => view[name].setItem(key, value),
  };
  if (storage === 'cookie') return cookies(view, local, cookieDomain);
  return isObject(storage) ? (storage as ThemeStorage) : local;
}
