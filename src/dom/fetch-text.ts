import { ThemeError } from '../core/errors.js';
import { Cache } from '../themes/cache.js';

export interface TextFile {
  text: string;
  /** Where the file came from, after redirects. */
  url: string;
}

const files = new Cache<Promise<TextFile>>(256);

/** A byte-order mark wins, then the HTTP header, then `@charset`, as for a linked stylesheet. */
function decode(bytes: Uint8Array, contentType: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const marked = /^(?:(\xff\xfe|[^\0]\0)|(\xfe\xff|\0)|\xef\xbb\xbf)/.exec(start);
  const declared =
    /charset="?([\w-]+)/i.exec(contentType) ?? /^@charset "(?!utf-16)([\w-]+)";/i.exec(start);
  const encoding = marked ? (marked[1] ? 'utf-16le' : marked[2] && 'utf-16be') : declared?.[1];
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw new Error(`it is not valid ${decoder.encoding}; save it as UTF-8`);
  }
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
