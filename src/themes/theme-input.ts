import { nameFor, type ThemeSet } from '../choice/theme-set.js';
import type { Report } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
import { flattenTokens, type ThemeTokens } from '../core/tokens/flatten.js';
import { parseJson } from './json.js';
import { namedTheme } from './named-themes.js';
import { EMPTY_THEME, isThemeObject, readTheme, type Theme, type ThemeObject } from './theme.js';

/** What was asked for: a theme's name, `"system"`, or tokens given outright. */
export type RequestedTheme = string | (Theme & { given: ThemeInput });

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

/** The theme that a choice comes to. The system's scheme is asked for only when it matters. */
export function chosenTheme(
  choice: RequestedTheme,
  themeSet: ThemeSet<Theme>,
  systemScheme: () => Scheme,
): Theme {
  if (typeof choice !== 'string') return choice;
  const name = nameFor(choice, themeSet, systemScheme);
  return name === undefined ? EMPTY_THEME : namedTheme(themeSet, name);
}
