import { ThemeError } from './errors.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The entries of a plain object, a `Map` or a list of pairs. */
export function entriesOf(group: unknown, subject: string): [string, unknown][] {
  if (group instanceof Promise)
    throw new ThemeError('invalid-theme', `${subject} must not be a promise: await it`);
  if (isObject(group)) {
    const entries =
      Symbol.iterator in group ? [...(group as Iterable<unknown>)] : Object.entries(group);
    if (entries.every(Array.isArray)) return entries as [string, unknown][];
  }
  throw new ThemeError('invalid-theme', `${subject} must be an object, a Map or a list of pairs`);
}

/** Leaves out the fields that are not text, or are empty. */
export const onlyTexts = (fields: object): Record<string, string> =>
  Object.fromEntries(Object.entries(fields).filter(([, text]) => text && typeof text === 'string'));
