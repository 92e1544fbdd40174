import { readdirSync, readFileSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Source } from '../../core/syntax/nodes.js';
import { declaredEncoding, decode } from '../../features/shared/loading/download.js';
import { InputError, placeIn, shownPath, UsageError, type Place } from '../problems.js';

/** A file's text, with its absolute path as `url`. */
export type SourceFile = Required<Source>;

export const STANDARD_INPUT = resolve('<stdin>');

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    // Reading or writing the path will give the cause.
  }
}

/** This is the same for all the paths and links that lead to one file. */
export function identityOf(path: string): string {
  const stats = statOf(path);
  return stats?.ino ? `${stats.dev} ${stats.ino}` : path;
}

function versionOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
}

/** The system's own words for a failure, such as "permission denied". */
export function causeOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

const WILDCARD = /[*?[{]/;
const SEPARATOR = sep === '/' ? '/' : /[\\/]/;

/** Expands the first `{a,b}` of a pattern, and so on until none is left. */
function alternativesOf(pattern: string): string[] {
  const braces = /\{([^{},]*,[^{}]*)\}/.exec(pattern);
  if (!braces) return [pattern];
  return braces[1]!
    .split(',')
    .flatMap((each) => alternativesOf(pattern.replace(braces[0], () => each)));
}

/** As in a shell, a wildcard does not match the dot that hides a file. */
function matchesName(part: string, name: string): boolean {
  const source = part.normalize().replace(/\[!?\w(?:-?\w)*\]|[^\w\x80-\uffff]/g, (piece) => {
    if (piece.length > 1) return piece.replace('!', '^');
    return { '*': '.*', '?': '.' }[piece] ?? `\\${piece}`;
  });
  const isHidden = name.startsWith('.') && !part.startsWith('.');
  return part === name || (!isHidden && new RegExp(`^${source}$`).test(name.normalize()));
}

const isSearched = (name: string): boolean => !name.startsWith('.') && name !== 'node_modules';

/** Lists the files that match. `planned` are paths that count although they do not exist yet. */
function matchesOf(path: string, [part, ...rest]: string[], planned: string[]): string[] {
  if (part === undefined) return planned.includes(path) || statOf(path)?.isFile() ? [path] : [];
  if (!WILDCARD.test(part)) return matchesOf(join(path, part), rest, planned);
  const inside = join(path, sep);
  const coming = planned.filter((file) => file.startsWith(inside));
  const comingNames = coming.map((file) => file.slice(inside.length).split(sep)[0]!);
  // `**` follows no links, which could lead in a circle.
  const entries = entriesIn(path).filter((entry) => part !== '**' || entry.isDirectory());
  const names = [...new Set([...entries.map(({ name }) => name), ...comingNames])];
  const below = (matching: string[], parts: string[]): string[] =>
    matching.flatMap((name) => matchesOf(join(path, name), parts, planned));
  if (part !== '**')
    return below(
      names.filter((name) => matchesName(part, name)),
      rest,
    );
  return [
    ...matchesOf(path, rest.length ? rest : ['*'], planned),
    ...below(names.filter(isSearched), [part, ...rest]),
  ];
}

function expand(pattern: string, planned: string[]): string[] {
  return alternativesOf(pattern).flatMap((each) => {
    const parts = each.split(SEPARATOR);
    const first = parts.findIndex((part) => WILDCARD.test(part));
    if (first < 0) return matchesOf(resolve(each), [], planned);
    const start = resolve(
      parts
        .slice(0, first)
        .map((part) => part + sep)
        .join(''),
    );
    return matchesOf(start, parts.slice(first), planned);
  });
}

/** Reads the inputs of one run. It keeps the outputs from being among them, and notices changes. */
export class InputFiles {
  /** The outputs' absolute paths, by their flags. */
  readonly #outputs: ReadonlyMap<string, string>;
  /** Each function gives a text that changes with an input. It maps to the text at the reading. */
  readonly #versions = new Map<() => string, string>();

  constructor(outputs: ReadonlyMap<string, string> = new Map()) {
    this.#outputs = outputs;
  }

  /** Returns the inputs' present versions, or nothing if they are still as they were read. */
  changes(): string | undefined {
    const versions = [...this.#versions.keys()].map((version) => version()).join('\0');
    return versions === [...this.#versions.values()].join('\0') ? undefined : versions;
  }

  #follow(version: () => string): void {
    this.#versions.set(version, version());
  }

  #refuseOutput(path: string, how: string, place: Place = { file: path }): void {
    for (const [flag, output] of this.#outputs) {
      if (identityOf(output) !== identityOf(path)) continue;
      const message = `${flag} ${shownPath(output)} is also an input${how}. Write to another file`;
      throw new UsageError(message, place);
    }
  }

  isFile(path: string): boolean {
    this.#follow(() => `${statOf(path)?.isFile()}`);
    return !!statOf(path)?.isFile();
  }

  /** The files that an argument stands for. A path that exists is never taken for a pattern. */
  expand(pattern: string): string[] {
    if (pattern === '-') return [STANDARD_INPUT];
    if (!WILDCARD.test(pattern) || statOf(pattern)) return [resolve(pattern)];
    const planned = [...this.#outputs.values()];
    this.#follow(() => expand(pattern, planned).join('\0'));
    const files = expand(pattern, planned);
    for (const file of files) this.#refuseOutput(file, `, as it matches ${pattern}`);
    if (!files.length) throw new InputError('load-failed', `No file matches ${pattern}`);
    return files;
  }

  namesIn(folder: string): string[] {
    const names = (): string[] => entriesIn(folder).map(({ name }) => name);
    this.#follow(() =>
      names()
        .filter((name) => name.endsWith('.json'))
        .join('\0'),
    );
    return names();
  }

  /** `importedAt` is the place that names the file, if the command line does not. */
  read(path: string, importedAt?: Place): SourceFile {
    this.#follow(() => versionOf(path));
    this.#refuseOutput(path, importedAt ? ', as it is imported here' : '', importedAt);
    let bytes;
    try {
      bytes = readFileSync(path === STANDARD_INPUT ? 0 : path);
    } catch (error) {
      const message = `Could not read ${importedAt ? shownPath(path) : 'the file'}: ${causeOf(error)}`;
      throw new InputError('load-failed', message, importedAt ?? { file: path });
    }
    const { text, encoding } = decode(bytes, [undefined, declaredEncoding(bytes)]);
    const source = { text: text.replace(/\r\n?/g, '\n'), url: path };
    // Bytes that could not be read do no harm in a comment.
    const marks = encoding ? [] : [...source.text.matchAll(/\/\*[^]*?(?:\*\/|$)|\ufffd/g)];
    const damage = marks.find(([mark]) => mark === '\ufffd');
    if (!damage) return source;
    const message = "The file's encoding is unknown. Save it as UTF-8";
    throw new InputError('load-failed', message, placeIn(source, damage.index));
  }
}
