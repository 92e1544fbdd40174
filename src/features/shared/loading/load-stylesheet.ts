import { onePer } from '../../../core/cache.js';
import { ThemeError, type Report } from '../../../core/errors.js';
import { checkLimit, MAX_CSS_LENGTH, MAX_DEPTH } from '../../../core/limits.js';
import { readStylesheet, type Stylesheet } from '../../../core/stylesheet.js';
import { declaredEncoding, type FileKind, type TextFile } from './download.js';
import { fetchText, loadError, UNKNOWN_ENCODING, type FetchOptions } from './fetch-text.js';
import { importUrlsOf, withImports, type CompleteStylesheet } from './imports.js';

type StylesheetFile = Stylesheet & Partial<TextFile>;

const sheetOf = onePer<TextFile, StylesheetFile>(readStylesheet);

/** `inherited` is the encoding of the file that imports it. */
const cssFile = (inherited = 'utf-8'): FileKind => ({
  key: `css ${inherited}`,
  mediaType: 'text/css',
  maxLength: MAX_CSS_LENGTH,
  encodings(served, bytes) {
    const declared = declaredEncoding(bytes);
    // Servers label everything UTF-8, so `@charset` gets the second turn.
    return [served ?? declared, declared, inherited.startsWith('utf-16') ? undefined : inherited];
  },
});

/** A stylesheet file, without its imports. */
export async function fetchStylesheet(
  url: string,
  options?: FetchOptions,
  inheritedEncoding?: string,
): Promise<StylesheetFile> {
  return sheetOf(await fetchText(url, cssFile(inheritedEncoding), options));
}

/** Bytes that could not be read do no harm in a comment. */
const isGarbled = ({ url, encoding, text }: StylesheetFile): boolean =>
  !!url && !encoding && text.replace(/\/\*[^]*?(\*\/|$)/g, '').includes('\ufffd');

async function fetchImport(
  address: string,
  options: FetchOptions,
  encoding?: string,
): Promise<StylesheetFile> {
  const sheet = await fetchStylesheet(address, options, encoding);
  if (/^(text\/css|$)/i.test(sheet.contentType!)) return sheet;
  throw loadError(sheet.url!, `an import must be served as text/css, not ${sheet.contentType}`);
}

/**
 * Checks a stylesheet's encoding and loads what it imports. What fails goes to `onFailure`, and
 * is done without.
 */
export function completeStylesheet(
  root: Stylesheet,
  onFailure: Report,
  { base = document.baseURI, signal }: FetchOptions = {},
): Promise<CompleteStylesheet> {
  let length = 0;

  async function load(sheet: StylesheetFile, importers: string[]): Promise<Stylesheet> {
    const { url = base } = sheet;
    const chain = [...importers, url];
    if (importers.includes(url))
      throw new ThemeError('import-cycle', `Import cycle: ${chain.join(' → ')}`);
    checkLimit('A chain of imports', importers.length, MAX_DEPTH, { url });
    checkLimit('CSS text', (length += sheet.text.length), MAX_CSS_LENGTH, { url });
    if (isGarbled(sheet)) onFailure(loadError(url, UNKNOWN_ENCODING));
    const loads = importUrlsOf(sheet).map(async (address): Promise<[string, Stylesheet][]> => {
      try {
        const imported = await fetchImport(address, { base: url, signal }, sheet.encoding);
        return [[address, await load(imported, chain)]];
      } catch (error) {
        if ((error as ThemeError).code === 'limit') throw error;
        onFailure(error as ThemeError);
        return [];
      }
    });
    return withImports(sheet, new Map((await Promise.all(loads)).flat()));
  }

  return load(root, []);
}
