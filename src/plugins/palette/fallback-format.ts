import { ThemeError } from '../../core/errors.js';
import { quote } from '../../core/syntax/characters.js';
import type { Shade } from './arguments.js';
import { colorOf, fade, unknownKey, type Colors } from './colors.js';

export const FALLBACK_VERSION = 1;

/** CSS text, a colour of one palette, or an address relative to the file. */
export type FallbackPart = string | (Shade & { palette: string }) | { url: string };

/** The fallback JSON. Every later release must read it: see docs/reference/plugins.md. */
export interface Fallback {
  version: typeof FALLBACK_VERSION;
  parts: FallbackPart[];
}

export function checkFallback(json: unknown, url: string): Fallback {
  const fallback = json as Fallback | null;
  if (fallback?.version === FALLBACK_VERSION && Array.isArray(fallback.parts)) return fallback;
  throw new ThemeError('invalid-fallback', `Not a version ${FALLBACK_VERSION} fallback`, { url });
}

/** The stylesheet with plain colours. Without a `baseUrl`, addresses stay relative. */
export function fillFallback({ parts }: Fallback, colors: Colors, baseUrl?: string): string {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    if ('url' in part) return `url(${quote(baseUrl ? new URL(part.url, baseUrl).href : part.url)})`;
    const color = colorOf(colors, part.palette, part.key);
    if (!color) throw unknownKey(part.palette, part.key);
    return fade(color, part.alpha);
  });
  return texts.join('');
}
