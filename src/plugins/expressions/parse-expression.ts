import { ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_DEPTH } from '../../core/limits.js';

/** `text` is as written, except that a string's is what it stands for: `quoted` is as written. */
export type Expression =
  | { type: 'text'; text: string; quoted?: string }
  | { type: 'path'; text: string; namespace: string; path: string; token: string }
  | { type: 'call'; text: string; name: string; args: Expression[] };

export type Path = Extract<Expression, { type: 'path' }>;
export type Call = Extract<Expression, { type: 'call' }>;

const NAME = /^[\w$-]+$/;
const PATH = /^([\p{L}_$][\p{L}\w$-]*)\.([\p{L}\w$.-]+)$/u;

const syntaxError = (problem: string): ThemeError => new ThemeError('expression-syntax', problem);

/** Reads what is between `/*![` and its `]`, in one pass. Throws a `ThemeError` if it cannot. */
export function parseExpression(source: string): Expression {
  let position = 0;

  function readString(quote: string): Expression {
    const start = position;
    for (; source[position] !== quote; position += source[position] === '\\' ? 2 : 1) {
      if (position >= source.length) throw syntaxError(`Missing closing ${quote}`);
    }
    // Other backslashes are left for CSS to read.
    const text = source
      .slice(start, position++)
      .replace(/\\([^])/g, (escape, next) => (next === quote || next === '\\' ? next : escape));
    return { type: 'text', text, quoted: source.slice(start - 1, position) };
  }

  /** Reads through the `)` that closes the bracket just read. */
  function readArguments(depth: number): Expression[] {
    checkLimit('Nesting', depth, MAX_DEPTH);
    const start = position;
    const args = [];
    do args.push(readOne(depth));
    while (source[position++] === ',');
    if (position > source.length) throw syntaxError('Missing closing )');
    return source.slice(start, position - 1).trim() ? args : [];
  }

  /** Reads up to a `,` or `)`. A string or call with anything else beside it is plain text. */
  function readOne(depth: number): Expression {
    const start = position;
    const textSoFar = (): string => source.slice(start, position).trim();
    let whole: Expression | undefined;
    let isFirstGroup = true;
    for (let character; (character = source[position]) && !',)'.includes(character);) {
      const opensGroup = `("'`.includes(character);
      const name = opensGroup && isFirstGroup ? textSoFar() : undefined;
      position++;
      if (character.trim()) whole = undefined;
      if (character === '(') {
        const args = readArguments(depth + 1);
        if (name && NAME.test(name)) whole = { type: 'call', text: textSoFar(), name, args };
      } else if (opensGroup) {
        const string = readString(character);
        if (name === '') whole = string;
      }
      isFirstGroup &&= !opensGroup;
    }
    if (whole) return whole;
    const text = textSoFar();
    const [, namespace, path] = PATH.exec(text) ?? [];
    return namespace
      ? { type: 'path', text, namespace, path: path!, token: path!.replaceAll('.', '-') }
      : { type: 'text', text };
  }

  const expression = readOne(0);
  if (position < source.length) throw syntaxError(`Unexpected ${source[position]}`);
  return expression;
}
