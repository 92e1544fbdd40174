import { checkKnown } from './known.js';

/** The options that take one of a few words. */
const WORDS_FOR = {
  storage: ['local', 'session', 'cookie'],
  transition: ['none', 'view'],
  printTheme: ['light', 'current'],
};

export const SETTINGS = Object.keys(WORDS_FOR) as (keyof typeof WORDS_FOR)[];

/** Throws an error that lists the words there are. The app's own storage needs none. */
export function checkSetting(name: (typeof SETTINGS)[number], value: unknown): void {
  if (value && !(value as { get?: unknown }).get)
    checkKnown('invalid-option', name, value, WORDS_FOR[name]);
}
