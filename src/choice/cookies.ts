import type { StorageOptions, ThemeStorage } from './storage.js';

const SECONDS_IN_A_YEAR = 31_536_000;

/**
 * The first of these that the browser accepts is used. A name such as `__Host-theme` needs the
 * second, and a frame in another site the third. The last deletes such a frame's unpartitioned twin.
 */
const POLICIES = [
  'samesite=lax',
  'samesite=lax;secure',
  'samesite=none;secure;partitioned',
  'samesite=none;secure',
];

const encode = (text: string): string => text.replace(/[^\w:.-]+/g, encodeURIComponent);

/** Returns each domain that a host is in. The empty one is for a cookie of that host alone. */
const domainsOf = (host: string): string[] => [
  '',
  ...host.split('.').map((_, index, labels) => labels.slice(index).join('.')),
];

/** Returns each path whose cookies reach this one, such as `/`, `/shop` and `/shop/`. */
const pathsOf = (path: string): string[] =>
  path.match(/\/|[^/]+/g)?.map((_, index, parts) => parts.slice(0, index + 1).join('')) ?? [];

/** Keeps each choice in a cookie. Its `set` returns whether the browser has accepted one. */
export function cookieStorage(
  { document: page, location }: Window,
  { storageKey = '', cookieDomain = '' }: StorageOptions,
): ThemeStorage {
  // Servers refuse to write a name with a colon. An axis's cookie used to have one, and still counts.
  const namesOf = (key: string): [current: string, earlier: string] => [
    encode(storageKey) + encode(key.slice(storageKey.length)).replace(/[:()]/g, escape),
    encode(key),
  ];
  const read = (name: string): string | undefined =>
    page.cookie
      .split('; ')
      .find((cookie) => cookie.startsWith(`${name}=`))
      ?.slice(name.length + 1);

  /** Without a value, this deletes the cookie. It returns whether the page then reads that value. */
  const write = (name: string, domain: string, path: string, value?: string): boolean =>
    POLICIES.some((policy) => {
      const age = value ? SECONDS_IN_A_YEAR : 0;
      page.cookie = `${name}=${value ?? ''};path=${path};${policy};max-age=${age}${domain && `;domain=${domain}`}`;
      return read(name) === value;
    });

  return {
    get(key) {
      const value = namesOf(key).map(read).find(Boolean) ?? '';
      // Some servers put a value in quotes.
      return decodeURIComponent(value.replaceAll('"', ''));
    },
    set(key, value) {
      const names = namesOf(key);
      // Neither a page nor its server can tell cookies of one name apart, so only one may remain.
      for (const name of names)
        for (const path of pathsOf(location.pathname))
          for (const domain of domainsOf(location.hostname))
            if (read(name) !== undefined) write(name, domain, path);
      // A browser refuses a domain that the page is not on, as on localhost or a preview's host.
      return [encode(cookieDomain), ''].some((domain) =>
        write(names[0], domain, '/', encode(value)),
      );
    },
  };
}
