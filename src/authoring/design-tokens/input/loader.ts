import { obtain } from '../../../core/cache.js';
import { ThemeError } from '../../../core/errors.js';
import { checkLimit } from '../../../core/limits.js';
import { readJson } from './read-json.js';

/** Gives the text of a file that the document refers to. */
export type Load = (path: string) => string | object | Promise<string | object>;

/** Gives a file, parsed. */
export type Loader = (path: string) => Promise<unknown>;

const MAX_FILES = 1000;

/** Asks `load` once for each file, and names the file in whatever goes wrong. */
export function loaderFor(load: Load | undefined): Loader {
  const files = new Map<string, Promise<unknown>>();

  async function read(url: string): Promise<unknown> {
    let contents: unknown;
    try {
      if (!load) throw new Error('themesFromTokens() was given no load()');
      contents = await load(url);
      if (contents === undefined || contents === null) throw new Error('load() gave nothing');
      if (typeof Object(contents).text === 'function')
        throw new Error('load() must give its text()');
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new ThemeError('load-failed', `A file that is referred to did not load: ${cause}`, {
        url,
      });
    }
    return readJson(contents, url);
  }

  return (path) =>
    obtain(files, path, () => {
      checkLimit('The number of files', files.size + 1, MAX_FILES, { url: path });
      return read(path);
    });
}
