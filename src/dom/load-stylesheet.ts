import { ThemeError, type Report } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { checkLimit, MAX_CSS_LENGTH, MAX_DEPTH } from '../core/limits.js';
import { readStylesheet, type Stylesheet } from '../themes/stylesheet.js';
import { fetchText, type TextFile } from './fetch-text.js';

const sheetsByFile = new WeakMap<TextFile, Stylesheet>();

/** A stylesheet file, without its imports. */
export async function fetchStylesheet(url: string, base?: string): Promise<Stylesheet> {
  const file = await fetchText(url, base);
  if (!sheetsByFile.has(file)) sheetsByFile.set(file, readStylesheet(file));
  return sheetsByFile.get(file)!;
}

/** Loads what a stylesheet imports. An import that fails goes to `onFailure` and is left out. */
export function loadImports(
  root: Stylesheet,
  pageUrl: string,
  onFailure: Report,
): Promise<Stylesheet> {
  let length = 0;

  async function load(sheet: Stylesheet, importers: string[]): Promise<Stylesheet> {
    const { url = pageUrl } = sheet;
    const chain = [...importers, url];
    if (importers.includes(url))
      throw new ThemeError('import-cycle', `Import cycle: ${chain.join(' → ')}`);
    checkLimit('A chain of imports', importers.length, MAX_DEPTH, { url });
    checkLimit('CSS text', (length += sheet.text.length), MAX_CSS_LENGTH, { url });
    const loads = sheet.importUrls.map(async (address): Promise<[string, Stylesheet][]> => {
      try {
        return [[address, await load(await fetchStylesheet(address, url), chain)]];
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
      id: hash(all.map(({ id }) => id).join()),
      problems: all.flatMap(({ problems }) => problems),
    };
  }

  return load(root, []);
}
