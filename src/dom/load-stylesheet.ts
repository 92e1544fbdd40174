import { onePer } from '../core/cache.js';
import { ThemeError, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { checkLimit, MAX_CSS_LENGTH, MAX_DEPTH } from '../core/limits.js';
import { readStylesheet, type Stylesheet } from '../core/stylesheet.js';
import { fetchText, loadError, UNKNOWN_ENCODING, type TextFile } from './fetch-text.js';

type StylesheetFile = Stylesheet & Partial<TextFile>;

const sheetOf = onePer<TextFile, StylesheetFile>(readStylesheet);

/** A stylesheet file, without its imports. */
export async function fetchStylesheet(
  url: string,
  base = document.baseURI,
  fallbackEncoding?: string,
): Promise<StylesheetFile> {
  return sheetOf(await fetchText(url, base, { accept: 'text/css', fallbackEncoding }));
}

/** Bytes that could not be read do no harm in a comment. */
const isGarbled = ({ url, encoding, text }: StylesheetFile): boolean =>
  !!url && !encoding && text.replace(/\/\*[^]*?\*\//g, '').includes('\ufffd');

async function fetchImport(
  address: string,
  base: string,
  encoding?: string,
): Promise<StylesheetFile> {
  const sheet = await fetchStylesheet(address, base, encoding);
  if (/^(text\/css|$)/i.test(sheet.contentType!)) return sheet;
  throw loadError(sheet.url!, `an import must be served as text/css, not ${sheet.contentType}`);
}

/**
 * Checks a stylesheet's encoding and loads what it imports. What fails goes to `onFailure`, and
 * is done without.
 */
export function completeStylesheet(
  root: Stylesheet,
  pageUrl: string,
  onFailure: Report,
): Promise<Stylesheet> {
  let length = 0;

  async function load(sheet: StylesheetFile, importers: string[]): Promise<Stylesheet> {
    const { url = pageUrl } = sheet;
    const chain = [...importers, url];
    if (importers.includes(url))
      throw new ThemeError('import-cycle', `Import cycle: ${chain.join(' → ')}`);
    checkLimit('A chain of imports', importers.length, MAX_DEPTH, { url });
    checkLimit('CSS text', (length += sheet.text.length), MAX_CSS_LENGTH, { url });
    if (isGarbled(sheet)) onFailure(loadError(url, UNKNOWN_ENCODING));
    const loads = sheet.importUrls.map(async (address): Promise<[string, Stylesheet][]> => {
      try {
        return [[address, await load(await fetchImport(address, url, sheet.encoding), chain)]];
      } catch (error) {
        if ((error as ThemeError).code === 'limit') throw error;
        onFailure(error as ThemeError);
        return [];
      }
    });
    const imports = new Map((await Promise.all(loads)).flat());
    const all = [sheet, ...imports.values()];
    return {
      ...sheet,
      imports,
      id: all.length > 1 ? hash(all.map(({ id }) => id).join()) : sheet.id,
      problems: all.flatMap(({ problems }) => problems),
    };
  }

  return load(root, []);
}
