import { quote, unquote } from '../../core/syntax/characters.js';

const NAME_IN_STACK = /("[^"]*"|'[^']*'|var\([^()]*(?:\([^()]*\)[^()]*)*\)|[^,\s])[^,]*/gi;
const QUOTED = /^(["']).*\1$/;
const VARIABLE = /^var\(\s*--[\w-]+\s*(,[^;{}!]*)?\)$/i;
/** Generic families work only without quotes, and reserved words only with them. */
const NEEDS_NO_QUOTES = /^(?!inherit|initial|unset|revert|default)-?[a-z][\w-]*$/i;

/** The members of a font stack, as they are written. */
export const fontNames = (stack: string): string[] =>
  (stack.match(NAME_IN_STACK) ?? []).map((name) => name.trim());

export function formatFontName(name: string): string {
  if (NEEDS_NO_QUOTES.test(name) || VARIABLE.test(name)) return name;
  return quote(QUOTED.test(name) ? unquote(name) : name);
}
