import { basename, dirname, extname, join, resolve } from 'node:path';
import { readThemeSet } from '../../choice/theme-set.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { asScheme, type Scheme } from '../../core/scheme.js';
import type { Flags } from '../flags.js';
import {
  asWarning,
  InputError,
  inputErrorFrom,
  problemFrom,
  UsageError,
  type Place,
  type Problem,
} from '../problems.js';
import { kindOf, type IsUsed, type Json } from './file-kind.js';
import { statOf, type InputFiles, type SourceFile } from './files.js';
import { asStrictJson, locatorFor, parseJsonFile } from './json.js';
import type { Rebaser } from './urls.js';

export interface ThemeFile {
  /** The themes, in a shape that `renderTheme` takes. */
  themes: unknown;
  /** The file that was named, and then those that it refers to. */
  sources: SourceFile[];
  problems: Problem[];
}

/** The token readers give these as warnings, through the same function as their errors. */
const WARNING_CODE = /^(ambiguous-\w+|left-out|inexact-axes|no-tokens)$/;

function guessNotice(kind: string, json: Json, file: string): Problem {
  const names = Object.keys(json).filter((key) => key !== '$schema');
  const listed =
    names
      .slice(0, 3)
      .map((name) => `"${name}"`)
      .join(', ') + (names.length > 3 ? ' and so on' : '');
  const [taken, other] =
    kind === 'themes' ? ['themes', 'groups of tokens'] : ['groups of tokens', 'themes'];
  const cure = 'To say which, put themes inside { "themes": … }, and tokens inside { "vars": … }';
  const message = `Took ${listed} for ${taken}, and not for ${other}. ${cure}`;
  return { file, severity: 'warning', code: 'ambiguous-file', message };
}

/** The file of a folder that refers to the others. */
function entryOf(folder: string, files: InputFiles): string {
  const names = files.namesIn(folder);
  const resolvers = names.filter((name) => /(^|\.)resolver\.json$/.test(name));
  const studio = ['$themes.json', '$metadata.json'].find((name) => names.includes(name));
  const json = names.filter((name) => name.endsWith('.json'));
  const [entry, another] = studio ? [studio] : resolvers.length ? resolvers : json;
  if (entry && !another) return join(folder, entry);
  const message = resolvers.length
    ? `The folder has several resolvers. Name one of them: ${resolvers.join(', ')}`
    : 'The folder has no $themes.json, $metadata.json or resolver. Name its files';
  throw new InputError('load-failed', message, { file: folder });
}

async function readTokens(entry: SourceFile, flags: Flags, files: InputFiles): Promise<ThemeFile> {
  const { themesFromTokens } = await import('../../entries/tokens.js');
  const sources = [entry];
  const errors: ThemeError[] = [];
  let refusal: UsageError | undefined;
  const pathOf = (address = basename(entry.url)): string => resolve(dirname(entry.url), address);

  function load(address: string): string {
    try {
      sources.push(asStrictJson(files.read(pathOf(address))));
      return sources.at(-1)!.text;
    } catch (error) {
      // The readers go on without a file that fails, which must not let it be overwritten.
      if (error instanceof UsageError) refusal = error;
      throw error;
    }
  }

  const locate = locatorFor(sources);
  const placeOf = ({ token, url, line, column }: ThemeError): Place =>
    (!url && token && locate(token)) || { file: pathOf(url), line, column };
  const themes = await themesFromTokens(entry.text, {
    load,
    axes: flags.axes !== undefined,
    channels: flags.channels,
    units: flags.units as 'infer' | undefined,
    onError: (error) => errors.push(error),
  }).catch((error: unknown) => {
    throw refusal ?? (error instanceof ThemeError ? inputErrorFrom(error, placeOf(error)) : error);
  });
  if (refusal) throw refusal;
  const problems = errors
    .map((error) => problemFrom(error, placeOf(error)))
    .map((problem) => (WARNING_CODE.test(problem.code) ? asWarning(problem) : problem));
  return { themes, sources, problems };
}

async function readContent(
  path: string,
  flags: Flags,
  files: InputFiles,
  isUsed: IsUsed,
): Promise<ThemeFile> {
  const written = files.read(statOf(path)?.isDirectory() ? entryOf(path, files) : path);
  if (/^\.[cm]?[jt]s$/.test(extname(path)))
    throw new InputError('load-failed', 'The program runs no script. Save the themes as JSON', {
      file: path,
    });
  const source = asStrictJson(written);
  // The token readers take a stylesheet, and name any other language that they meet.
  const isJson = extname(source.url) !== '.css' && /^\s*(\{|\[\s*[{\]])/.test(source.text);
  if (!isJson) return readTokens(written, flags, files);
  const json = parseJsonFile(source) as Json;
  const [kind, isGuess] = kindOf(json, isUsed);
  const notices = isGuess ? [guessNotice(kind, json, source.url)] : [];
  if (kind === 'tokens') {
    const file = await readTokens(source, flags, files);
    return { ...file, problems: [...notices, ...file.problems] };
  }
  delete json.$schema;
  const themes = kind === 'theme' ? { default: json } : json;
  return { themes, sources: [source], problems: notices };
}

/** The scheme in a name such as `dark.json`, `theme-dark.css` or `Dark mode.tokens.json`. */
function schemeNamedBy(path: string): Scheme | undefined {
  const name = basename(path, extname(path)).toLowerCase();
  return asScheme(name.replace(/themes?|tokens|mode|[\s._-]/g, ''));
}

/** Reads a themes file, one theme's tokens, or any file or folder that the token readers take. */
export async function readThemeFile(
  path: string,
  flags: Flags,
  files: InputFiles,
  isUsed: IsUsed,
): Promise<ThemeFile> {
  const file = await readContent(path, flags, files, isUsed);
  const scheme = schemeNamedBy(path);
  const { default: lone, ...others } = file.themes as Json;
  const isScheme = scheme && lone && !Object.keys(others).length;
  return isScheme ? { ...file, themes: { [scheme]: lone } } : file;
}

/** Changes each text in some JSON in place, which keeps the order that its keys were written in. */
function mapTexts(group: unknown, map: (text: string, key: string) => string): void {
  if (!isObject(group)) return;
  for (const [key, member] of Object.entries(group)) {
    if (typeof member === 'string') group[key] = map(member, key);
    else mapTexts(member, map);
  }
}

/** Makes the `url()`s of tokens, and the files of fonts, right from where the output lies. */
export function rebaseThemes(themes: unknown, rebaser: Rebaser): void {
  mapTexts(themes, rebaser.value);
  for (const theme of readThemeSet(themes, (each) => Object(each)).themes.values())
    mapTexts(theme.fonts, (text, key) =>
      /^(weight|style)$/.test(key) ? text : rebaser.address(text),
    );
}
