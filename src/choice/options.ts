import { entriesOf, fromJson } from '../core/entries.js';
import { attempt, checkKnown, warn, type Report } from '../core/errors.js';
import { SCHEMES } from '../core/scheme.js';
import { attributeNames, readAttributeValues, type AttributeOptions } from './attributes.js';
import { readAxis, readAxisValues, type AxesInput, type Axis } from './axes.js';
import type { ThemeName } from './names.js';
import type { StorageOptions } from './storage.js';
import { extendsChain, readThemeInfo, readThemeSet, type ThemeSet } from './theme-set.js';

export interface ThemeChoiceOptions extends StorageOptions, AttributeOptions {
  /** A list of names, or named themes as the element takes them. Default: `light` and `dark`. */
  themes?: readonly string[] | object | string;
  /** A theme that outranks the stored one until the visitor chooses, as a server may know it. */
  theme?: string;
  /** The theme while nothing is stored. Default: `"system"`. */
  defaultTheme?: ThemeName;
  /** Outranks the other options and the visitor's choice, and is never stored. */
  forcedTheme?: ThemeName;
  /** Values that outrank the stored ones until the visitor chooses. */
  axes?: AxesInput;
  /** Makes "system" dark while `<html>` or `<body>` matches this selector. */
  darkSelector?: string;
  /** `"current"` prints the theme in force instead of the light one. */
  printTheme?: 'light' | 'current';
  /** `"none"` suppresses CSS transitions during a switch; `"view"` uses a view transition. */
  transition?: 'none' | 'view';
}

export const OPTION_NAMES = [
  'themes',
  'theme',
  'defaultTheme',
  'forcedTheme',
  'axes',
  'storageKey',
  'storage',
  'cookieDomain',
  'schemeAttribute',
  'themeAttribute',
  'attributeValues',
  'darkSelector',
  'printTheme',
  'transition',
] as const satisfies (keyof ThemeChoiceOptions)[];

/** The themes and axes that a `ThemeChoice` can choose from. */
export interface ParsedOptions {
  themeSet: ThemeSet;
  themeNames: readonly string[];
  axes: Map<string, Axis>;
}

export const checkOptionName = (name: string): void =>
  checkKnown('invalid-option', 'option', name, OPTION_NAMES);

function checkOptions(options: ThemeChoiceOptions): void {
  Object.keys(options).forEach(checkOptionName);
  for (const name of KEYWORD_OPTIONS) checkKeyword(name, options[name]);
  [options.schemeAttribute, options.themeAttribute].forEach(attributeNames);
  readAttributeValues(options.attributeValues);
}

/** Turns a list of names into named themes that have no tokens. */
export const asNamedThemes = (themes: unknown): unknown =>
  Array.isArray(themes) ? themes.map((each) => (Array.isArray(each) ? each : [each, {}])) : themes;

/** A theme may be a `Map`, or an object that describes itself, as on the element. */
function fieldsOf(theme: unknown): Record<string, unknown> {
  if (theme instanceof Map) return Object.fromEntries(theme);
  return Object(theme).toThemeDefinition?.() ?? Object(theme);
}

const readNames = (themes: unknown): ThemeSet =>
  readThemeSet(asNamedThemes(themes), (theme, name) => readThemeInfo(fieldsOf(theme), name));

/** Throws for a bad option. A malformed axis or system theme is only reported, so the rest works. */
export function parseOptions(options: ThemeChoiceOptions, report: Report = warn): ParsedOptions {
  checkOptions(options);
  const given = readNames(fromJson(options.themes || [], 'themes'));
  const themeSet = given.themes.size ? given : readNames(SCHEMES);
  const themeNames = [...themeSet.themes.keys()];
  for (const name of themeNames) extendsChain(themeSet, name);
  for (const scheme of SCHEMES) {
    const name = themeSet.systemThemes[scheme];
    if (name && !attempt(() => extendsChain(themeSet, name), report))
      themeSet.systemThemes = { ...themeSet.systemThemes, [scheme]: undefined };
  }

  const axes = new Map<string, Axis>();
  for (const [name, axis] of entriesOf(given.axes?.[0] ?? {}, 'The axes')) {
    attempt(() => axes.set(name, readAxis(axis, name, Object)), report);
  }
  readAxisValues(options.axes, axes, report);
  return { themeSet, themeNames, axes };
}

/** The options that take one of a few words. */
const ALLOWED_KEYWORDS = {
  storage: ['local', 'session', 'cookie'],
  transition: ['none', 'view'],
  printTheme: ['light', 'current'],
};

export const KEYWORD_OPTIONS = Object.keys(ALLOWED_KEYWORDS) as (keyof typeof ALLOWED_KEYWORDS)[];

/** Throws an error that lists the allowed words. An app's own storage object is allowed too. */
export function checkKeyword(name: (typeof KEYWORD_OPTIONS)[number], value: unknown): void {
  if (value && !(value as { get?: unknown }).get)
    checkKnown('invalid-option', name, value, ALLOWED_KEYWORDS[name]);
}
