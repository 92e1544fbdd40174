import { dirname, join, posix, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRelative, resolveUrls } from '../../core/syntax/urls.js';

/**
 * Addresses are resolved as if the disk were a folder of this site. One that starts with `/` then
 * lands outside that folder, and is told apart from those that lead to a file.
 */
const SITE = 'https://files.invalid';
const DISK = '/(disk)';
const RESOLVED = /url\("https:\/\/files\.invalid([^"?#]*)/g;

const urlOf = (path: string): URL => new URL(SITE + DISK + pathToFileURL(path).pathname);

/** Whether an address leads to a file by its path from another. */
export const isLocal = (address: string): boolean => isRelative(address) && address[0] !== '/';

/** Rewrites the addresses of one file, so that they lead to the same places from the output. */
export interface Rebaser {
  value(css: string): string;
  address(url: string): string;
}

export function rebaserFor(file: string, outputFolder: string): Rebaser {
  if (dirname(file) === outputFolder) return { value: (css) => css, address: (url) => url };
  const base = urlOf(file).href;
  const folder = urlOf(join(outputFolder, sep)).pathname;

  function fromOutput(path: string): string {
    if (!path.startsWith(`${DISK}/`)) return path;
    const route = (posix.relative(folder, path) || '.') + (path.endsWith('/') ? '/' : '');
    return isRelative(route) ? route : `./${route}`;
  }

  return {
    value: (css) =>
      resolveUrls(css, base).replace(RESOLVED, (_, path: string) => `url("${fromOutput(path)}`),
    address(url) {
      if (!isLocal(url)) return url;
      const { pathname, search, hash } = new URL(url, base);
      return fromOutput(pathname) + search + hash;
    },
  };
}
