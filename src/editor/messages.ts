import { fromJson, isObject } from '../core/entries.js';
import { ThemeError, type Report } from '../core/errors.js';
import { reportUnknownOptions } from '../core/unknown-options.js';

const WORDS = {
  picker: 'Pick {label}',
  clear: 'Clear {label}',
  unset: 'Default',
  invalid: '“{value}” {problem}',
  use: 'Use {value}',
  darker: 'Darker in the light theme, so that buttons stand out.',
  lighter: 'Lighter in the dark theme, so that buttons stand out.',
  from: 'Yours',
  to: 'Adjusted',
  keep: 'Keep my exact colour',
  kept: 'Your exact colour is used, so buttons may be hard to see.',
  adjust: 'Adjust it for me',
  preview: 'Preview',
  light: 'Light',
  dark: 'Dark',
  undo: 'Undo',
  redo: 'Redo',
};

/** The editor's own words. A name such as `fill.brand` gives the text of an option in a list. */
export type Messages = Readonly<
  Record<keyof typeof WORDS, string> & Record<`${string}.${string}`, string>
>;

export const ENGLISH: Messages = {
  ...WORDS,
  'fill.auto': 'Adjusted to stand out',
  'fill.brand': 'Exactly my colour',
  'fill.text': 'Adjusted to work as text too',
};

/** Lays the page's messages over the English ones. */
export function readMessages(input: unknown, report: Report): Messages {
  const given = fromJson(input, 'messages') ?? {};
  if (!isObject(given) || Object.values(given).some((text) => typeof text !== 'string')) {
    throw new ThemeError('invalid-option', 'It must be an object of texts');
  }
  const words = Object.fromEntries(Object.entries(given).filter(([name]) => !name.includes('.')));
  const names = Object.fromEntries(Object.keys(WORDS).map((name) => [name, true] as const));
  reportUnknownOptions('It', words, names, report);
  return { ...ENGLISH, ...given };
}

/** Fills a message's placeholders in one pass, so that braces in a customer's text stay text. */
export const format = (message: string, values: Record<string, string>): string =>
  message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? values[name]! : placeholder,
  );
