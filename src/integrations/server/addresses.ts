import { ThemeError } from '../../core/errors.js';

/** Stands in for the site's origin while the URLs in a file at `/path` are resolved. */
const SITE = 'https://site.invalid';

/** The base for the URLs in a file. The page's own address is not known, so it cannot be used. */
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
