import { isObject } from '../core/entries.js';
import { checkKnown } from './known.js';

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

export function checkStorage(storage: StorageOptions['storage']): void {
  if (storage && !(storage as ThemeStorage).get)
    checkKnown('invalid-option', 'storage', storage, ['local', 'session', 'cookie']);
}

/** The colon stays, so that a server finds an axis's cookie under its key. */
const inCookie = (text: string): string => text.replace(/[^\w:.-]+/g, encodeURIComponent);

function cookies({ document: page }: Window, local: ThemeStorage, domain?: string): ThemeStorage {
  return {
    get(key) {
      const start = `${inCookie(key)}=`;
      const read = (): string | undefined =>
        page.cookie.split('; ').find((cookie) => cookie.startsWith(start));
      // Until there is a cookie, the name that `localStorage` has still counts.
      return unlessBlocked(() => decodeURIComponent(read()!.slice(start.length))) || local.get(key);
    },
    set(key, value) {
      const cookie = `${inCookie(key)}=${inCookie(value)};path=/;samesite=lax;max-age=`;
      // One for this host alone would hide the one that is shared.
      if (domain) page.cookie = cookie + 0;
      page.cookie = cookie + SECONDS_IN_A_YEAR + (domain ? `;domain=${inCookie(domain)}` : '');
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
