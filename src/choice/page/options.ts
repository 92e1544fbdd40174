import { entriesOf } from '../../core/entries.js';
import { attempt, ThemeError, warn, type Report } from '../../core/errors.js';
import { SCHEMES } from '../../core/scheme.js';
import { attributeNames } from '../attribute-names.js';
import type { AttributeOptions } from '../attributes.js';
import { checkAxisValue, readAxesInput, readAxis, type AxesInput, type Axis } from '../axes.js';
import { checkKnown } from '../known.js';
import type { ThemeName } from '../names.js';
import { lineage, SYSTEM, type Offer } from '../offer.js';
import { readOffer, readTraits } from '../read-offer.js';
import { checkStorage, type StorageOptions } from '../storage.js';

export interface ThemeChoiceOptions extends StorageOptions, AttributeOptions {
  /** A list of names, or named themes as the element takes them. Default: `light` and `dark`. */
  themes?: readonly string[] | object | string;
  /** A theme that outranks the stored one until the visitor chooses, as a server may know it. */
  theme?: string;
  /** The theme while nothing is stored. Default: `"system"`. */
  defaultTheme?: ThemeName;
  /** Outranks everything, and is never stored. */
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
  'darkSelector',
  'printTheme',
  'transition',
] as const satisfies (keyof ThemeChoiceOptions)[];

/** What there is to choose from. */
export interface Menu {
  offer: Offer;
  themeNames: readonly string[];
  axes: Map<string, Axis>;
}

export function checkTheme(offer: Offer, name?: string): void {
  if (name && name !== SYSTEM) lineage(offer, name);
}

export const checkOptionName = (name: string): void =>
  checkKnown('invalid-option', 'option', name, OPTION_NAMES);

function checkSettings(options: ThemeChoiceOptions): void {
  const { transition, printTheme } = options;
  Object.keys(options).forEach(checkOptionName);
  checkStorage(options.storage);
  [options.schemeAttribute, options.themeAttribute].forEach(attributeNames);
  if (transition) checkKnown('invalid-option', 'transition', transition, ['none', 'view']);
  if (printTheme) checkKnown('invalid-option', 'printTheme', printTheme, ['light', 'current']);
}

function parseThemes(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ThemeError('invalid-json', `Invalid JSON in themes: ${(error as Error).message}`);
  }
}

const readNames = (themes: unknown): Offer =>
  readOffer(
    Array.isArray(themes) ? themes.map((each) => (Array.isArray(each) ? each : [each])) : themes,
    (theme, name) => readTraits(Object(theme), name),
  );

/** Throws for a bad option. A malformed axis is only reported and left out. */
export function readOptions(options: ThemeChoiceOptions, report: Report = warn): Menu {
  checkSettings(options);
  const { themes } = options;
  const given = readNames(typeof themes === 'string' ? parseThemes(themes) : (themes ?? []));
  const offer = given.themes.size ? given : readNames(SCHEMES);
  const themeNames = [...offer.themes.keys()];
  // `theme` may come from a cookie, so it is checked like a stored name.
  for (const name of [...themeNames, options.defaultTheme, options.forcedTheme])
    checkTheme(offer, name);

  const axes = new Map<string, Axis>();
  for (const [name, axis] of entriesOf(given.axes?.[0] ?? {}, 'The axes')) {
    attempt(() => axes.set(name, readAxis(axis, name, Object)), report);
  }
  readAxesInput(options.axes).forEach((value, name) => checkAxisValue(axes, name, value!));
  return { offer, themeNames, axes };
}
