import { ThemeError } from '../../core/errors.js';

/** Stands in for the site's origin while the URLs in a file at `/path` are resolved. */
const SITE = 'https://site.invalid';

/** Returns the base for the URLs in a file. A server does not know the page's own address. */
export function baseUrlOf(option: string, address: string): string {
  if (/^(\/|https?:\/\/)/i.test(address) && URL.canParse(address, SITE))
    return new URL(address, SITE).href;
  throw new ThemeError(
    'invalid-option',
    `On the server, ${option} must be a full URL or start with /, unlike ${address}`,
  );
}

/** Turns what was resolved against the stand-in back into paths. */
export const withSitePaths = (css: string): string => css.replaceAll(`url("${SITE}/`, 'url("/');
