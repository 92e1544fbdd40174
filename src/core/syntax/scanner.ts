import { limitError, MAX_DEPTH } from '../limits.js';
import { placeOf } from '../errors.js';
import {
  ASTERISK,
  AT_SIGN,
  BACKSLASH,
  CLOSE_CURLY,
  CLOSE_PAREN,
  CLOSE_SQUARE,
  DOUBLE_QUOTE,
  HASH,
  isNameCharacter,
  isSpace,
  keyword,
  LESS_THAN,
  NEWLINE,
  OPEN_CURLY,
  OPEN_PAREN,
  OPEN_SQUARE,
  SEMICOLON,
  SINGLE_QUOTE,
  SLASH,
} from './characters.js';

const ESCAPE = /\\(?:[\da-f]{1,6}[ \t\n]?|[^]?)/iy;
const PLAIN_TEXT = /[^;{}()[\]"'\\/<]*/y;
const QUOTE_AHEAD = /[ \t\n]*["']/y;

/**
 * Moves through normalized CSS by the token boundaries of CSS Syntax Level 3. This is the only
 * code that knows where strings, comments, escapes and `url()` end.
 */
export class Scanner {
  position = 0;
  /** Set on passing something that invalidates its declaration or rule, such as a bad string. */
  isBroken = false;
  /** What would close everything that the end of the text left open. */
  missingEnd = '';

  constructor(
    readonly text: string,
    readonly url?: string,
  ) {}

  /** The next token, or `''` at the end. A function's name comes with its `(`. */
  token(): string {
    const start = this.position;
    this.skipToken();
    return this.text.slice(start, this.position);
  }

  /** The next token that is not white space or a comment. */
  significantToken(): string {
    let token;
    do token = this.token();
    while (isBlank(token));
    return token;
  }

  /** Like `token`, but a function or a pair of brackets comes whole. */
  component(): string {
    const start = this.position;
    this.skipComponent();
    return this.text.slice(start, this.position);
  }

  /** Moves to the next top-level `;`, `{` or `}`, and gives its code; 0 at the end of the text. */
  skipToPunctuation(depth: number): number {
    for (;;) {
      const code = this.skipPlainText();
      if (!code || code === SEMICOLON || code === OPEN_CURLY || code === CLOSE_CURLY) return code;
      this.skipComponent(depth);
    }
  }

  /** Moves past the tokens that cannot open or end anything. Gives the next code; 0 at the end. */
  skipPlainText(): number {
    const { text, position: start } = this;
    this.skip(PLAIN_TEXT);
    const code = text.charCodeAt(this.position) || 0;
    // A bracket or an escape belongs to the word before it, which may be `url`.
    if (code === OPEN_PAREN || code === BACKSLASH) {
      while (this.position > start && isNameCharacter(text.charCodeAt(this.position - 1)))
        this.position--;
      if (this.position > start && '#@'.includes(text[this.position - 1]!)) this.position--;
    }
    return code;
  }

  skipComponent(depth = 0): void {
    const code = this.skipToken();
    if (code === OPEN_PAREN) this.skipPast(CLOSE_PAREN, depth + 1);
    else if (code === OPEN_SQUARE) this.skipPast(CLOSE_SQUARE, depth + 1);
    else if (code === OPEN_CURLY) this.skipPast(CLOSE_CURLY, depth + 1);
    else if (code === CLOSE_PAREN || code === CLOSE_SQUARE || code === CLOSE_CURLY) {
      this.isBroken = true;
    }
  }

  /** Moves past the bracket that closes the one just read. */
  skipPast(closer: number, depth = 0): void {
    this.checkDepth(depth);
    while (this.position < this.text.length) {
      if (this.skipPlainText() === closer) {
        this.position++;
        return;
      }
      this.skipComponent(depth);
    }
    this.missingEnd += String.fromCharCode(closer);
  }

  checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) throw limitError('Nesting', MAX_DEPTH, placeOf(this, this.position));
  }

  /** Moves past one token. Gives the code of its first character, or of `(` for a function. */
  skipToken(): number {
    const { text, position: start } = this;
    if (start >= text.length) return 0;
    const code = text.charCodeAt(start);
    if (isNameCharacter(code) || code === BACKSLASH) return this.#skipWord(code);
    this.position++;
    if (isSpace(code)) while (isSpace(text.charCodeAt(this.position))) this.position++;
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) this.#skipString(code);
    else if (code === HASH || code === AT_SIGN) this.skipName();
    else if (code === SLASH && text.charCodeAt(start + 1) === ASTERISK) this.#skipComment();
    else if (code === LESS_THAN && text.startsWith('<!--', start)) this.position += 3;
    return code;
  }

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    const isMatch = pattern.test(this.text);
    if (isMatch) this.position = pattern.lastIndex;
    return isMatch;
  }

  skipName(): void {
    const { text } = this;
    for (;;) {
      let { position } = this;
      while (isNameCharacter(text.charCodeAt(position))) position++;
      this.position = position;
      if (text.charCodeAt(position) !== BACKSLASH || !this.#skipEscape()) return;
    }
  }

  /** Outside a string, a backslash needs something other than a line end after it. */
  #skipEscape(): boolean {
    if ((this.text[this.position + 1] ?? '\n') !== '\n') return this.skip(ESCAPE);
    this.isBroken = true;
    this.position++;
    return false;
  }

  #skipWord(firstCode: number): number {
    const { text, position: start } = this;
    this.skipName();
    if (text.charCodeAt(this.position) !== OPEN_PAREN) return firstCode;
    const name = text.slice(start, this.position);
    QUOTE_AHEAD.lastIndex = ++this.position;
    if (keyword(name) !== 'url' || QUOTE_AHEAD.test(text)) return OPEN_PAREN;
    this.#skipUnquotedUrl();
    return firstCode;
  }

  #skipUnquotedUrl(): void {
    const { text } = this;
    while (isSpace(text.charCodeAt(this.position))) this.position++;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === BACKSLASH) {
        this.#skipEscape();
        continue;
      }
      if (isSpace(code)) {
        this.skipToken();
        this.isBroken ||= (text[this.position] ?? ')') !== ')';
        continue;
      }
      this.position++;
      if (code === CLOSE_PAREN) return;
      this.isBroken ||= code === DOUBLE_QUOTE || code === SINGLE_QUOTE || code === OPEN_PAREN;
    }
    this.missingEnd = ')';
  }

  #skipString(quote: number): void {
    const { text } = this;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === NEWLINE) {
        this.isBroken = true;
        return;
      }
      if (code === BACKSLASH) this.skip(ESCAPE);
      else this.position++;
      if (code === quote) return;
    }
    this.missingEnd = String.fromCharCode(quote);
  }

  #skipComment(): void {
    const end = this.text.indexOf('*/', this.position + 1);
    this.position = end < 0 ? this.text.length : end + 2;
    if (end < 0) this.missingEnd = '*/';
  }
}

export const isComment = (token: string): boolean => token.startsWith('/*');

export const isBlank = (token: string): boolean => isSpace(token.charCodeAt(0)) || isComment(token);

/** The top-level pieces of `text`. Joined, they give it back. */
export function components(text: string): string[] {
  const scanner = new Scanner(text);
  const pieces = [];
  for (let piece; (piece = scanner.component());) pieces.push(piece);
  return pieces;
}

/** Splits at top-level commas. */
export function splitList(text: string): string[] {
  const scanner = new Scanner(text);
  const items = [];
  let start = 0;
  while (text.includes(',', scanner.position)) {
    while (scanner.position < text.length && text[scanner.position] !== ',')
      scanner.skipComponent();
    if (scanner.position === text.length) break;
    items.push(text.slice(start, scanner.position));
    start = ++scanner.position;
  }
  items.push(text.slice(start));
  return items;
}

/** Takes `name(inside)` apart. Without brackets, all of the component is the name. */
export function splitFunction(component: string): [name: string, inside?: string] {
  const open = component.indexOf('(');
  return open < 0
    ? [keyword(component)]
    : [keyword(component.slice(0, open)), component.slice(open + 1, -1)];
}
