import { checkLimit, MAX_OUTPUT_LENGTH } from './limits.js';

const PIECES_PER_JOIN = 1000;
const STRETCH_LENGTH = 1_000_000;

/** Text that may come in millions of pieces. With `+=`, each would keep some 60 bytes of heap. */
export class LongText {
  readonly #limit: number;
  #joined = '';
  #pieces: string[] = [];
  #length = 0;

  constructor(limit = MAX_OUTPUT_LENGTH) {
    this.#limit = limit;
  }

  add(piece: string): void {
    checkLimit('Output', (this.#length += piece.length), this.#limit);
    if (this.#pieces.push(piece) > PIECES_PER_JOIN) this.#joined += this.#pieces.splice(0).join('');
  }

  endWith(piece: string): string {
    this.add(piece);
    return this.#joined + this.#pieces.join('');
  }
}

/** Like `replace`, which holds every match at once. `pattern` is global, and matches no empty text. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
  limit?: number,
): string {
  let replaced: LongText | undefined;
  let end = (pattern.lastIndex = 0);
  for (let match; (match = pattern.exec(text)); end = pattern.lastIndex)
    (replaced ??= new LongText(limit)).add(text.slice(end, match.index) + replace(match));
  return replaced?.endWith(text.slice(end)) ?? text;
}

/** The same for a fixed text, and four times as fast: it splits a stretch at a time. */
export function replaceText(
  text: string,
  search: string,
  replacement: string,
  limit: number,
): string {
  let replaced = '';
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf(search, start + STRETCH_LENGTH);
    if (end < 0) end = text.length;
    const pieces = text.slice(start, end).split(search);
    const growth = (pieces.length - 1) * (replacement.length - search.length);
    checkLimit('Output', replaced.length + end - start + growth, limit);
    replaced += pieces.join(replacement);
  }
  return replaced;
}
