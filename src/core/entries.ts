import { ThemeError } from './errors.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** JavaScript lists the keys that are whole numbers first, so their written order is kept here. */
const writtenOrder = new WeakMap<object, Map<string, number>>();

const NUMERIC_KEY_START = /(?<!\\)"(?=\d+"\s*:)/g;
/** Unicode keeps this character out of text, so it can hide that a key is a number. */
const MARK = '\uffff';

function withoutMarks(_: string, value: unknown): unknown {
  if (!isObject(value) || Array.isArray(value)) return value;
  const entries = Object.entries(value).map(
    ([key, each]) => [key.replace(MARK, ''), each] as const,
  );
  const object = Object.fromEntries(entries);
  writtenOrder.set(object, new Map(entries.map(([key], index) => [key, index])));
  return object;
}

/** Unlike `JSON.parse`, this skips a byte-order mark, and has `entriesOf` keep the keys' order. */
export function readJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  const value = JSON.parse(text);
  const marked = text.replace(NUMERIC_KEY_START, `"${MARK}`);
  return marked === text ? value : JSON.parse(marked, withoutMarks);
}

/** Reads an option that may be given as JSON text. */
export function fromJson(value: unknown, option: string): unknown {
  try {
    return typeof value === 'string' ? readJson(value) : value;
  } catch (error) {
    throw new ThemeError('invalid-json', `Invalid JSON in ${option}: ${(error as Error).message}`);
  }
}

/** The entries of a plain object, a `Map` or a list of pairs. */
export function entriesOf(group: unknown, subject: string): [string, unknown][] {
  if (group instanceof Promise)
    throw new ThemeError('invalid-theme', `${subject} must not be a promise: await it`);
  if (isObject(group)) {
    const entries =
      Symbol.iterator in group ? [...(group as Iterable<unknown>)] : Object.entries(group);
    const order = writtenOrder.get(group);
    if (order) (entries as [string][]).sort(([a], [b]) => order.get(a)! - order.get(b)!);
    if (entries.every(Array.isArray)) return entries as [string, unknown][];
  }
  throw new ThemeError('invalid-theme', `${subject} must be an object, a Map or a list of pairs`);
}

/** Leaves out the fields that are not text, or are empty. */
export const onlyTexts = (fields: object): Record<string, string> =>
  Object.fromEntries(Object.entries(fields).filter(([, text]) => text && typeof text === 'string'));
