import { ThemeError } from '../core/errors.js';
import { Cache } from '../themes/cache.js';

export interface TextFile {
  text: string;
  /** Where the file came from, after redirects. */
  url: string;
}

const files = new Cache<Promise<TextFile>>(256);

/** The encodings to try. Servers label everything UTF-8, so `@charset` gets the second turn. */
function encodingsOf(bytes: Uint8Array, contentType: string): (string | undefined)[] {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return ['utf-16le'];
  if (/^(\xfe\xff|\0)/.test(start)) return ['utf-16be'];
  if (start.startsWith('\xef\xbb\xbf')) return ['utf-8'];
  const served = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const declared = /^@charset "(?!utf-16)([\w-]+)"/i.exec(start)?.[1];
  return [served ?? declared, declared];
}

function decode(bytes: Uint8Array, contentType: string): string {
  for (const encoding of encodingsOf(bytes, contentType)) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // On to the next encoding.
    }
  }
  throw new Error('its encoding is unknown; save it as UTF-8');
}

async function download(url: string): Promise<TextFile> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = decode(bytes, response.headers.get('content-type') ?? '');
  if (/^\s*<(!doctype|[a-z]|!--[^]*?-->\s*<)/i.test(text)) throw new Error('it is an HTML page');
  return { text, url: response.url || url };
}

/** Fetches and decodes a file, once for all who ask. A failure is not remembered. */
export async function fetchText(address: string, base = document.baseURI): Promise<TextFile> {
  let url = address;
  try {
    url = new URL(address, base).href;
    return await files.obtain(url, () => download(url));
  } catch (error) {
    files.delete(url);
    throw new ThemeError('load-failed', `Could not load the file: ${(error as Error).message}`, {
      url,
    });
  }
}
