import { Cache } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';

export interface TextFile {
  text: string;
  /** Where the file came from, after redirects. */
  url: string;
  contentType: string;
  /** Unset if the bytes fit no encoding. The text then has U+FFFD for those that are not UTF-8. */
  encoding?: string;
}

export interface FetchOptions {
  accept: string;
  /** The encoding to try if the file is not UTF-8 and declares none. */
  fallbackEncoding?: string;
}

const files = new Cache<Promise<TextFile>>(256);

export const loadError = (url: string, cause: string): ThemeError =>
  new ThemeError('load-failed', `Could not load the file: ${cause}`, { url });

export const UNKNOWN_ENCODING = 'its encoding is unknown; save it as UTF-8';

/** The encodings to try. Servers label everything UTF-8, so `@charset` gets the second turn. */
function encodingsOf(
  bytes: Uint8Array,
  contentType: string,
  fallback?: string,
): (string | undefined)[] {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return ['utf-16le'];
  if (/^(\xfe\xff|\0)/.test(start)) return ['utf-16be'];
  if (start.startsWith('\xef\xbb\xbf')) return ['utf-8'];
  const served = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const declared = /^@charset "(?!utf-16)([\w-]+)"/i.exec(start)?.[1];
  return [served ?? declared, declared, fallback?.startsWith('utf-16') ? undefined : fallback];
}

function decode(
  bytes: Uint8Array,
  labels: (string | undefined)[],
): Pick<TextFile, 'text' | 'encoding'> {
  for (const label of labels) {
    try {
      const decoder = new TextDecoder(label, { fatal: true });
      return { text: decoder.decode(bytes), encoding: decoder.encoding };
    } catch {
      // On to the next encoding.
    }
  }
  return { text: new TextDecoder().decode(bytes) };
}

async function download(
  url: string,
  { accept, fallbackEncoding }: FetchOptions,
): Promise<TextFile> {
  // Vite answers with JavaScript unless CSS is asked for.
  const response = await fetch(url, { headers: { accept: `${accept},*/*;q=0.1` } });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const contentType = response.headers.get('content-type') ?? '';
  const decoded = decode(bytes, encodingsOf(bytes, contentType, fallbackEncoding));
  if (/^\s*<(!doctype|[a-z]|!--[^]*?-->\s*<)/i.test(decoded.text))
    throw new Error('it is an HTML page');
  return { ...decoded, contentType, url: response.url || url };
}

/** Fetches and decodes a file, once for all who ask. A failure is not remembered. */
export async function fetchText(
  address: string,
  base: string,
  options: FetchOptions,
): Promise<TextFile> {
  const url = URL.canParse(address, base) ? new URL(address, base).href : address;
  const key = `${options.fallbackEncoding ?? 'utf-8'} ${url}`;
  try {
    return await files.obtain(key, () => download(url, options));
  } catch (error) {
    files.delete(key);
    throw loadError(url, (error as Error).message);
  }
}

/** The text of a JSON file. */
export async function fetchJsonText(address: string, base = document.baseURI): Promise<TextFile> {
  const file = await fetchText(address, base, { accept: 'application/json' });
  if (!file.encoding) throw loadError(file.url, UNKNOWN_ENCODING);
  return file;
}
