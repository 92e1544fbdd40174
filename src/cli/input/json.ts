import { readJson } from '../../core/entries.js';
import { InputError, placeIn, type Place } from '../problems.js';
import type { SourceFile } from './files.js';

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const COMMENT = new RegExp(String.raw`${STRING}|\/\/.*|\/\*[^]*?\*\/`, 'g');
const TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, 'g');
const STRUCTURE = new RegExp(String.raw`(${STRING})(\s*:)?|[[\]{}]`, 'g');

const blanked = (piece: string): string => (piece[0] === '"' ? piece : piece.replace(/./g, ' '));

/** Editors allow comments and trailing commas. Spaces replace them, so that all else keeps its place. */
export const asStrictJson = ({ text, url }: SourceFile): SourceFile => ({
  text: text.replace(COMMENT, blanked).replace(TRAILING_COMMA, blanked),
  url,
});

/** Whether more text could make this valid JSON. */
function isUnfinished(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return message.startsWith('Unexpected end') || message.includes(`at position ${text.length}`);
  }
}

/** Node names no place for most mistakes, so this looks for the longest start that has none. */
function offsetOfMistake(text: string): number {
  let [good, most] = [0, text.length];
  while (good < most) {
    const middle = Math.ceil((good + most) / 2);
    if (isUnfinished(text.slice(0, middle))) good = middle;
    else most = middle - 1;
  }
  return good;
}

/** Parses strict JSON. Its error has the place of the first mistake. */
export function parseJsonFile(source: SourceFile): unknown {
  const text = source.text.trimEnd();
  try {
    return readJson(text);
  } catch {
    const offset = offsetOfMistake(text);
    const cause =
      offset < text.length
        ? `found an unexpected ${JSON.stringify(text[offset])}. Check the quotes, commas and brackets here`
        : 'the file ends too early. Close its brackets';
    throw new InputError('invalid-json', `Invalid JSON: ${cause}`, placeIn(source, offset));
  }
}

/** A name that a file of themes or tokens defines. */
interface Key {
  source: SourceFile;
  offset: number;
  /** The keys that lead to it, and its own. In a stylesheet, the first is the rule's selector. */
  path: string[];
}

function keysInJson(source: SourceFile): Key[] {
  const keys: Key[] = [];
  const path: string[] = [];
  for (const { 0: piece, 1: name, 2: colon, index } of source.text.matchAll(STRUCTURE)) {
    if (piece === '{' || piece === '[') path.push('');
    else if (!name) path.pop();
    else if (colon) {
      path[path.length - 1] = name.slice(1, -1);
      keys.push({ source, offset: index, path: [...path] });
    }
  }
  return keys;
}

function keysInCss(source: SourceFile): Key[] {
  const { text } = source;
  return [...text.matchAll(/(?<![\w-])--[\w-]+(?=\s*:)/g)].map(({ 0: name, index }) => {
    const opening = text.lastIndexOf('{', index);
    const selector = text.slice(text.lastIndexOf('}', opening) + 1, opening);
    return { source, offset: index, path: [...(selector.match(/[\w-]+/g) ?? []), '', name] };
  });
}

/** The token readers respell names, so this compares only their letters and digits. */
const spelling = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Finds where a name is written, preferring the place inside `owner`, such as a theme. */
export type Locate = (name: string, owner?: string) => Place | undefined;

/** A token's name is made of the last keys that lead to it. */
export function locatorFor(sources: SourceFile[]): Locate {
  let index: Map<string, Key[]> | undefined;

  function createIndex(): Map<string, Key[]> {
    const keysByName = new Map<string, Key[]>();
    for (const source of sources) {
      for (const key of /^\s*[[{]/.test(source.text) ? keysInJson(source) : keysInCss(source)) {
        for (let start = key.path.lastIndexOf('') + 1; start < key.path.length; start++) {
          const name = spelling(key.path.slice(start).join(''));
          if (!keysByName.get(name)?.push(key)) keysByName.set(name, [key]);
        }
      }
    }
    return keysByName;
  }

  return (name, owner = '') => {
    const keys = (index ??= createIndex()).get(spelling(name)) ?? [];
    const owned = keys.filter(
      ({ path, source }) => path.includes(owner) || source.url.endsWith(`${owner}.json`),
    );
    // A shorter path is the token itself, and a longer one ends alike by chance.
    const [key] = (owner && owned.length ? owned : keys).toSorted(
      (one, other) => one.path.length - other.path.length,
    );
    return key && placeIn(key.source, key.offset);
  };
}
