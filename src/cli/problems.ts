import { relative } from 'node:path';
import { onePer } from '../core/cache.js';
import { ThemeError } from '../core/errors.js';
import type { Source } from '../core/syntax/nodes.js';

export const PROGRAM = 'theme-provider-element';

/** A place in an input. `file` is an absolute path, and lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** What the program has to say about its input. `--format json` prints these. */
export interface Problem extends Place {
  /** An error makes the program exit with 1. */
  severity: 'error' | 'warning';
  code: string;
  /** The cause and the cure. */
  message: string;
  token?: string;
  /** The themes that have the problem. */
  themes?: string[];
  /** The nearest name that exists. */
  suggestion?: string;
}

/** A problem in the input after which there is no going on. */
export class InputError extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, place: Place = {}) {
    super(message);
    this.problem = { ...place, severity: 'error', code, message };
  }
}

/** A wrong call, which makes the program exit with 2. */
export class UsageError extends InputError {
  constructor(message: string, place?: Place) {
    super('invalid-option', message, place);
  }
}

/** A large file can have thousands of problems, so its lines are counted only once. */
const lineStartsOf = onePer(({ text }: Source): number[] => [
  0,
  ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1),
]);

/** The program's sources have a file's path as their `url`. */
export function placeIn(source: Source, offset: number): Place {
  const starts = lineStartsOf(source);
  let [line, last] = [1, starts.length];
  while (line < last) {
    const middle = Math.ceil((line + last) / 2);
    if (starts[middle - 1]! <= offset) line = middle;
    else last = middle - 1;
  }
  return { file: source.url, line, column: offset - starts[line - 1]! + 1 };
}

/** The library's messages leave these cures to the manual, which a log does not have at hand. */
const CURES: Record<string, string> = {
  'css-syntax': 'Look for a missing colon, bracket or quote here',
  'import-ignored': 'Put a well-formed @import ahead of all rules',
  'invalid-token': 'Give it a CSS value',
  'unsafe-token': 'Remove any ; or !important, and close every bracket and quote',
  'token-cycle': 'Give one of these tokens a plain value',
  'extends-cycle': 'Remove one "extends"',
};

/** Rewords an error of the library, whose message ends with its place. */
export function problemFrom(error: ThemeError, place?: Place): Problem {
  const { code, token, url, line, column } = error;
  const ending = new ThemeError(code, '', { url, line, column }).message;
  const cause = error.message
    .slice(0, error.message.length - ending.length)
    // Once a file is known to be in another language, its first mistake as JSON is of no help.
    .replace(/\. Invalid JSON: .*/, '')
    .replace(/^With standalone,/, 'In compiled CSS,');
  const cure = !/\. [A-Z]/.test(cause) && CURES[code];
  const message = cure ? `${cause}. ${cure}` : cause;
  return { ...(place ?? { file: url, line, column }), severity: 'error', code, message, token };
}

export function inputErrorFrom(error: ThemeError, place?: Place): InputError {
  const { code, message, file, line, column } = problemFrom(error, place);
  return new InputError(code, message, { file, line, column });
}

export const asWarning = (problem: Problem): Problem => ({ ...problem, severity: 'warning' });

export const hasErrors = (problems: Problem[]): boolean =>
  problems.some(({ severity }) => severity === 'error');

/** A path as the user would type it, which terminals and editors turn into a link. */
export function shownPath(file: string): string {
  const path = relative('', file) || '.';
  return path.startsWith('../..') ? file : path;
}

const shownPlace = ({ file, line, column }: Place): string =>
  file ? [shownPath(file), line, column].filter(Boolean).join(':') : PROGRAM;

/** An input's own line breaks and escape codes must not reach the terminal. */
export function printMessage(text: string): void {
  process.stderr.write(`${text.replace(/\p{Cc}+/gu, ' ')}\n`);
}

export function printProblem(problem: Problem): void {
  const { severity, message } = problem;
  const stop = /[.?]$/.test(message) ? '' : '.';
  printMessage(`${shownPlace(problem)}: ${severity}: ${message}${stop}`);
}

/** Turns any failure into a problem, so that no stack trace is ever shown. */
export function problemBehind(error: unknown): Problem {
  if (error instanceof InputError) return error.problem;
  if (error instanceof ThemeError) return problemFrom(error);
  return { severity: 'error', code: 'failed', message: `Could not go on: ${String(error)}` };
}

/** Sorts problems by their places. A file that is imported twice has each of its own only once. */
export function inOrder(problems: Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ file }) => file))];
  const byText = new Map(problems.map((each) => [shownPlace(each) + each.message, each]));
  return [...byText.values()].sort(
    (one, other) =>
      files.indexOf(one.file) - files.indexOf(other.file) ||
      (one.line ?? 0) - (other.line ?? 0) ||
      (one.column ?? 0) - (other.column ?? 0),
  );
}
