// The spellings of a reference to a token.
import { isObject } from '../../../core/entries.js';

/** As in `"0 0 0 {border.thin}"`. Braces around CSS, as in a data URL, are not an alias. */
export const ALIAS_IN_TEXT = /{([^{}:;]+)}(?=([a-z]+|%)?)/g;

/** Tokens Studio also takes `$colors.red` for `{colors.red}`. */
const DOLLAR_ALIAS = /\$(?<![^\s(,*/+-]\$)([a-z][\w-]*(?:\.[\w-]+)*)/gi;

export const isAlias = (value: unknown): value is string =>
  typeof value === 'string' && /^{[^{}]+}$/.test(value);

export const referenceIn = (value: unknown): unknown =>
  isAlias(value) ? value : isObject(value) ? value.$ref : undefined;

/** Spells with braces each `$path` that is meant as an alias. */
export const withBraces = (text: string, isMeant: (path: string) => boolean): string =>
  text.replace(DOLLAR_ALIAS, (all, path: string) => (isMeant(path) ? `{${path}}` : all));

/** The paths of all that may be an alias in some text. */
export function aliasesIn(text: string): string[] {
  if (isAlias(text)) return [text.slice(1, -1)];
  return [...withBraces(text, () => true).matchAll(ALIAS_IN_TEXT)].map(([, path]) => path!);
}
