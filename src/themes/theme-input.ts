import type { Report } from '../core/errors.js';
import { flattenTokens, type ThemeTokens } from '../core/tokens/flatten.js';
import { parseJson } from './json.js';
import { isThemeObject, readTheme, type Theme, type ThemeObject } from './theme.js';

/** Tokens that were given in place of a theme's name, with the value that they were read from. */
export type InlineTheme = Theme & { given: ThemeInput };

/** A `ThemeInput` that has been read. */
export type RequestedTheme = string | InlineTheme;

/** A theme's name, `"system"`, or tokens. */
export type ThemeInput = string | ThemeTokens | ThemeObject;

export const looksLikeJson = (value: unknown): value is string =>
  typeof value === 'string' && /^\s*[{[]/.test(value);

export function readRequestedTheme(input: unknown, report: Report): RequestedTheme | undefined {
  if (isThemeObject(input)) {
    const { name = '', namespace, ...definition } = input.toThemeDefinition();
    return { ...readTheme(definition, name, report), name, namespace, given: input };
  }
  if (looksLikeJson(input)) return readRequestedTheme(parseJson(input), report);
  if (typeof input === 'string' || !input) return (input as string) || undefined;
  return { values: flattenTokens(input, report), assets: [], given: input as ThemeTokens };
}

/** A requested theme as the page wrote it. */
export const themeInputOf = (theme?: RequestedTheme): ThemeInput | undefined =>
  typeof theme === 'object' ? theme.given : theme;
