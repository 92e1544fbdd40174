import { Cache } from '../../../core/cache.js';
import { ThemeError } from '../../../core/errors.js';
import { MAX_OUTPUT_LENGTH } from '../../../core/limits.js';
import { download, type FileKind, type TextFile } from './download.js';

export interface FetchOptions {
  /** What the address is relative to. Default: the document's base. */
  base?: string;
  /** Tells that the file is no longer wanted. */
  signal?: AbortSignal;
}

interface SharedFile {
  file: Promise<TextFile>;
  controller: AbortController;
  /** How many have asked for it, and did not give up before it came. */
  users: number;
}

const files = new Cache<SharedFile>(256);

export const loadError = (url: string, cause: string): ThemeError =>
  new ThemeError('load-failed', `Could not load the file: ${cause}`, { url });

export const UNKNOWN_ENCODING = 'its encoding is unknown; save it as UTF-8';

/** Fetches a file once for all who ask, until none wants it. A failure is not remembered. */
export async function fetchText(
  address: string,
  kind: FileKind,
  { base = document.baseURI, signal }: FetchOptions = {},
): Promise<TextFile> {
  const url = URL.canParse(address, base) ? new URL(address, base).href : address;
  if (signal?.aborted) throw loadError(url, 'it is no longer wanted');
  const key = `${kind.key} ${url}`;
  const shared = files.obtain(key, () => {
    const controller = new AbortController();
    return { file: download(url, kind, controller.signal), controller, users: 0 };
  });
  const drop = (): void => {
    if (files.get(key) === shared) files.delete(key);
    shared.controller.abort();
  };
  // Not at once: a framework may put another provider with this file in the place of the first.
  const giveUp = (): unknown => setTimeout(() => --shared.users || drop());
  shared.users++;
  signal?.addEventListener('abort', giveUp);
  try {
    return await shared.file;
  } catch (error) {
    drop();
    throw error instanceof ThemeError ? error : loadError(url, (error as Error).message);
  } finally {
    signal?.removeEventListener('abort', giveUp);
  }
}

const JSON_FILE: FileKind = {
  key: 'json',
  mediaType: 'application/json',
  maxLength: MAX_OUTPUT_LENGTH,
  // JSON is UTF-8 by its standard, and some servers label every file with an older default.
  encodings: (served) => ['utf-8', served],
};

export async function fetchJsonText(address: string, options?: FetchOptions): Promise<TextFile> {
  const file = await fetchText(address, JSON_FILE, options);
  if (!file.encoding) throw loadError(file.url, UNKNOWN_ENCODING);
  return file;
}
