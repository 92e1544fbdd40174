import { entriesOf, isObject } from '../entries.js';
import { ThemeError, type Report } from '../errors.js';
import {
  checkLimit,
  MAX_DEPTH,
  MAX_NAME_LENGTH,
  MAX_OUTPUT_LENGTH,
  MAX_TOKENS,
  MAX_VALUE_LENGTH,
} from '../limits.js';

/** An object with its own `toString`, such as a colour library's. `call` rules out functions. */
type TextObject = object & { toString(): string; call?: never };

export type TokenValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | TextObject
  | readonly (string | number | TextObject)[]
  | TokenGroup;

export type TokenGroup = { readonly [name: string]: TokenValue } | ReadonlyMap<string, TokenValue>;

/** A theme's tokens: a plain object, a `Map` or a list of pairs, with groups nested freely. */
export type ThemeTokens = TokenGroup | readonly (readonly [name: string, value: TokenValue])[];

/** Values by flat name, without the leading `--`. */
export type TokenMap = ReadonlyMap<string, string>;

/** Whether an object stands for the text that its `toString` gives, and not for a group. */
export function isTextObject(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value) || typeof value.toString !== 'function')
    return false;
  // An object from another frame has another `Object.prototype`.
  let root: object = value;
  while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root) as object;
  return root === value || root.toString !== value.toString;
}

export const isPrintable = (value: unknown): boolean =>
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value) ||
  isTextObject(value);

/** Empty, and reported, if an object's `toString` throws. */
function print(token: string, value: unknown, report: Report): string {
  try {
    return (Array.isArray(value) ? value.join(', ') : String(value)).trim();
  } catch (cause) {
    const message = `The toString() of token "${token}" failed: ${String(cause)}`;
    report(new ThemeError('invalid-token', message, { token }));
    return '';
  }
}

/** The tokens that have a value, as text. The text is not yet checked for safety. */
export function flattenTokens(theme: unknown, report: Report): Map<string, string> {
  const values = new Map<string, string>();
  let length = 0;

  function addGroup(group: unknown, path: string, depth: number): void {
    checkLimit('Nesting of token groups', depth, MAX_DEPTH);
    for (const [key, value] of entriesOf(
      group,
      path ? `The group "${path.slice(0, -1)}"` : 'A theme',
    )) {
      const token = path + String(key).replace(/^--/, '');
      checkLimit("The length of a token's name", token.length, MAX_NAME_LENGTH);
      if (value === null || value === undefined) continue;
      if (Array.isArray(value) ? value.every(isPrintable) : isPrintable(value)) {
        const text = print(token, value, report);
        if (text) values.set(token, text);
        checkValueLength(token, text);
        checkLimit('The number of tokens', values.size, MAX_TOKENS);
        checkLimit('Output', (length += text.length), MAX_OUTPUT_LENGTH);
      } else if (isObject(value) && !Array.isArray(value) && !(value instanceof Promise)) {
        addGroup(value, `${token}-`, depth + 1);
      } else {
        report(
          new ThemeError('invalid-token', `Token "${token}" is not text or a number`, { token }),
        );
      }
    }
  }

  addGroup(theme ?? {}, '', 0);
  return values;
}

export function checkValueLength(token: string, { length }: string): void {
  if (length > MAX_VALUE_LENGTH)
    checkLimit(`Token "${token}"`, length, MAX_VALUE_LENGTH, { token });
}
