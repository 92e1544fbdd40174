import { ThemeError } from '../../core/errors.js';
import { hash, keyOf } from '../../core/hash.js';

/**
 * Returns the base for the URLs in a file. A server does not know the page's own address, so a host
 * stands in for it. The host is named after the file's content, which therefore cannot hold the name.
 */
export function baseUrlOf(option: string, address: string, content: unknown): string {
  const site = `https://${hash(typeof content === 'string' ? content : keyOf(content))}.invalid`;
  if (/^(\/|https?:\/\/)/i.test(address) && URL.canParse(address, site))
    return new URL(address, site).href;
  throw new ThemeError(
    'invalid-option',
    `On the server, ${option} must be a full URL or start with /, unlike ${address}`,
  );
}

/** Turns what was resolved against the stand-ins among these bases back into paths. */
export const withSitePaths = (css: string, bases: string[]): string =>
  bases
    .map((base) => new URL(base).origin)
    .filter((site) => site.endsWith('.invalid'))
    .reduce((text, site) => text.replaceAll(`url("${site}/`, 'url("/'), css);
