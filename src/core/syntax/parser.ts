import { placeOf, ThemeError, type Report } from '../errors.js';
import { checkLimit, limitError, MAX_REPORTS, MAX_CSS_LENGTH, MAX_RULES } from '../limits.js';
import {
  AT_SIGN,
  BACKSLASH,
  CLOSE_CURLY,
  COLON,
  decodeEscapes,
  isNameCharacter,
  isSpace,
  keyword,
  normalize,
  OPEN_CURLY,
  SEMICOLON,
  SLASH,
} from './characters.js';
import { isCustomProperty, isGroupRule, type CssNode, type Source } from './nodes.js';
import { Scanner } from './scanner.js';

const PLAIN = String.raw`[^;{}()[\]"'\\/]*`;
const withBrackets = (inside: string): string =>
  `${PLAIN}(?:(?<![lL])\\(${inside}\\)${PLAIN}){0,16}`;
/** Most declarations, which one match takes faster than the scanner does. None has a `url()`. */
const PLAIN_DECLARATION = new RegExp(
  `[a-z-][a-z\\d-]*:${withBrackets(withBrackets(PLAIN))}(?=[;}])`,
  'y',
);
const HTML_COMMENT_MARK = /<!--|-->/y;

/**
 * Parses a stylesheet, recovering as a browser does. What a browser would skip is reported and
 * left out, and what the end of the text leaves open is closed, so nodes can be joined safely.
 */
export function parse({ text, url }: Source, report: Report): CssNode[] {
  if (typeof text !== 'string') throw new ThemeError('invalid-option', 'The css must be a string');
  checkLimit('CSS text', text.length, MAX_CSS_LENGTH, { url });
  return new Parser({ text: normalize(text).replace(/^\ufeff/, ''), url }, report).block(0, false);
}

class Parser {
  readonly #source: Source;
  readonly #scanner: Scanner;
  readonly #report: Report;
  /** The nodes of all open blocks. Each takes its own off the end, in an array of just that size. */
  readonly #nodes: CssNode[] = [];
  #reportsLeft = MAX_REPORTS;
  #ruleCount = 0;

  constructor(source: Source, report: Report) {
    this.#source = source;
    this.#scanner = new Scanner(source.text, source.url);
    this.#report = report;
  }

  block(depth: number, holdsDeclarations: boolean): CssNode[] {
    const scanner = this.#scanner;
    const { text } = scanner;
    const opening = scanner.position - 1;
    const nodes = this.#nodes;
    const first = nodes.length;
    scanner.checkDepth(depth);
    while (scanner.position < text.length) {
      const start = scanner.position;
      const code = text.charCodeAt(start);
      scanner.isBroken = false;
      if (isSpace(code) || (code === SEMICOLON && holdsDeclarations)) {
        scanner.position++;
      } else if (code === CLOSE_CURLY && depth) {
        scanner.position++;
        return nodes.splice(first);
      } else if (code === SLASH && text[start + 1] === '*') {
        scanner.skipToken();
        nodes.push(this.#node('comment', '', start, start));
      } else if (depth || !scanner.skip(HTML_COMMENT_MARK)) {
        const node =
          code === AT_SIGN
            ? this.#atRule(start, depth, holdsDeclarations)
            : (holdsDeclarations && this.#declaration(start, depth)) ||
              this.#rule(start, depth, holdsDeclarations);
        if (scanner.isBroken) this.#problem('Skipped invalid CSS', start);
        else if (node.head !== '@charset') nodes.push(node);
      }
    }
    if (depth) this.#problem('Unclosed block', opening);
    return nodes.splice(first);
  }

  /** Gives nothing, and goes back to `start`, if what is there is not a declaration. */
  #declaration(start: number, depth: number): CssNode | undefined {
    const scanner = this.#scanner;
    const { text } = scanner;
    if (scanner.skip(PLAIN_DECLARATION)) {
      const colon = text.indexOf(':', start);
      return this.#endDeclaration(text.slice(start, colon), start, colon + 1);
    }
    const code = text.charCodeAt(start);
    if (!isNameCharacter(code) && code !== BACKSLASH) return;
    scanner.skipName();
    const name = decodeEscapes(text.slice(start, scanner.position));
    const isCustom = isCustomProperty(name);
    const hasColon =
      text.charCodeAt(scanner.position) === COLON
        ? scanner.position++
        : scanner.significantToken() === ':';
    if (hasColon) {
      const valueStart = scanner.position;
      let stop;
      while ((stop = scanner.skipToPunctuation(depth)) === OPEN_CURLY && isCustom) {
        scanner.skipComponent(depth);
      }
      if (stop !== OPEN_CURLY)
        return this.#endDeclaration(isCustom ? name : name.toLowerCase(), start, valueStart);
    }
    scanner.position = start;
    scanner.missingEnd = '';
  }

  #endDeclaration(name: string, start: number, valueStart: number): CssNode {
    const scanner = this.#scanner;
    const node = this.#node('declaration', name, start, valueStart);
    if (scanner.text[scanner.position] === ';') node.tail = scanner.text[scanner.position++]!;
    return node;
  }

  #rule(start: number, depth: number, isNested: boolean): CssNode {
    const scanner = this.#scanner;
    let stop = scanner.skipToPunctuation(depth);
    // Among rules, a stray `;` or `}` becomes part of the next selector and takes that rule with it.
    while (stop === SEMICOLON ? !isNested : stop === CLOSE_CURLY && !depth) {
      stop = this.#skipStray(depth);
    }
    const node = this.#node('rule', '', start, start);
    if (stop === OPEN_CURLY) this.#children(node, depth, true);
    else scanner.isBroken = true;
    return node;
  }

  #atRule(start: number, depth: number, isNested: boolean): CssNode {
    const scanner = this.#scanner;
    const name = keyword(scanner.token().slice(1));
    const preludeStart = scanner.position;
    let stop = scanner.skipToPunctuation(depth);
    while (stop === CLOSE_CURLY && !depth) stop = this.#skipStray(depth);
    // Without a name it is no at-rule, and the browser would read on into the next rule.
    if (!/^(-?[^\d-]|--)/.test(name)) {
      scanner.position = start;
      scanner.missingEnd = '';
      scanner.isBroken = true;
      return this.#rule(start, depth, isNested);
    }
    const node = this.#node('at-rule', name, start, preludeStart);
    if (stop === OPEN_CURLY) {
      this.#children(node, depth, isNested || name === 'scope' || !isGroupRule(name));
    } else {
      node.tail = ';';
      if (stop === SEMICOLON) scanner.position++;
    }
    return node;
  }

  #skipStray(depth: number): number {
    this.#scanner.isBroken = true;
    this.#scanner.position++;
    return this.#scanner.skipToPunctuation(depth);
  }

  #children(node: CssNode, depth: number, holdsDeclarations: boolean): void {
    const scanner = this.#scanner;
    const { isBroken, url } = scanner;
    if (++this.#ruleCount > MAX_RULES) throw limitError('The number of rules', MAX_RULES, { url });
    scanner.position++;
    node.children = this.block(depth + 1, holdsDeclarations);
    scanner.isBroken = isBroken;
  }

  /** A node that ends where the scanner is. */
  #node(type: CssNode['type'], name: string, offset: number, bodyStart: number): CssNode {
    const { text, position, missingEnd } = this.#scanner;
    let body = text.slice(bodyStart, position);
    if (missingEnd) {
      this.#problem(`The text ends without ${missingEnd}`, offset);
      // A last backslash would escape the closer.
      this.#scanner.isBroken ||= body.endsWith('\\');
      body += missingEnd;
    }
    const head = text.slice(offset, bodyStart);
    return { type, name, head, body, tail: '', children: undefined, source: this.#source, offset };
  }

  #problem(message: string, offset: number): void {
    if (this.#reportsLeft-- > 0) {
      this.#report(new ThemeError('css-syntax', message, placeOf(this.#source, offset)));
    }
  }
}
