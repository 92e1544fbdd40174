import { checkLimit } from '../../../core/limits.js';

export interface TextFile extends Decoded {
  /** Where the file came from, after redirects. */
  url: string;
  contentType: string;
}

/** How one kind of file is asked for and read. */
export interface FileKind {
  /** The same for kinds that read a file alike. */
  key: string;
  mediaType: string;
  maxLength: number;
  /** `served` is the encoding in the HTTP header. */
  encodings(served: string | undefined, bytes: Uint8Array): Encodings;
}

/** Counts the text as it comes, since a body may never end. */
async function readBody(response: Response, maxLength: number, url: string): Promise<Uint8Array> {
  if (!response.body) return new Uint8Array(await response.arrayBuffer());
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let decoder: TextDecoder | undefined;
  let [length, size] = [0, 0];
  for (let chunk; (chunk = (await reader.read()).value); size += chunk.length) {
    decoder ??= new TextDecoder(evidentEncoding(chunk));
    length += decoder.decode(chunk, { stream: true }).length;
    checkLimit('The file', length, maxLength, { url });
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

function isHtml(text: string): boolean {
  const start = text.trimStart();
  // CSS may begin with the mark for an HTML comment too.
  return start.startsWith('<!--') ? /-->\s*</.test(start) : /^<(!doctype|[a-z])/i.test(start);
}

export async function download(
  url: string,
  kind: FileKind,
  signal: AbortSignal,
): Promise<TextFile> {
  // Vite answers with JavaScript unless CSS is asked for.
  const headers = { accept: `${kind.mediaType},*/*;q=0.1` };
  const response = await fetch(url, { headers, signal });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const bytes = await readBody(response, kind.maxLength, url);
  const contentType = response.headers.get('content-type') ?? '';
  const served = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  const decoded = decode(bytes, kind.encodings(served, bytes));
  if (isHtml(decoded.text)) throw new Error('it is an HTML page');
  return { ...decoded, contentType, url: response.url || url };
}

export interface Decoded {
  text: string;
  /** Unset if the bytes fit no encoding. The text then has U+FFFD for those that are not UTF-8. */
  encoding?: string;
}

/** Encodings to try in turn. One that is unset stands for UTF-8. */
export type Encodings = (string | undefined)[];

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 64));

/** The encoding that a file's first bytes give away, whatever it is labelled. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0)/.test(start)) return 'utf-16be';
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
}

/** The name in a stylesheet's `@charset`. */
export const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^@charset "(?!utf-16)([\w-]+)"/i.exec(startOf(bytes))?.[1];

export function decode(bytes: Uint8Array, encodings: Encodings): Decoded {
  const evident = evidentEncoding(bytes);
  for (const label of evident ? [evident] : encodings) {
    try {
      const decoder = new TextDecoder(label, { fatal: true });
      return { text: decoder.decode(bytes), encoding: decoder.encoding };
    } catch {
      // On to the next encoding.
    }
  }
  return { text: new TextDecoder().decode(bytes) };
}
