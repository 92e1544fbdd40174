// Looks into a file as it was written, with or without `$`, before any format has respelled it.
import { isObject } from '../../../core/entries.js';
import { checkLimit, MAX_DEPTH } from '../../../core/limits.js';
import { isMetadata, isRecord, type Source } from '../members.js';

export const checkNesting = (depth: number): void =>
  checkLimit('Nesting of groups', depth, MAX_DEPTH);

export const isNoteKey = (key: string): boolean => /^(type|description|comment)$/.test(key);

/** Tokens Studio and Style Dictionary 3 write no `$`. A group may still hold a token named `value`. */
export function isWrittenToken({ $value, value, type }: Source): boolean {
  if ($value !== undefined) return true;
  if (!isRecord(value)) return value !== undefined;
  if ('colorSpace' in value || typeof value.unit === 'string') return true;
  if ('value' in value || '$value' in value) return false;
  // A composite has text and numbers in it, which a group has only in its notes.
  const isField = ([key, field]: [string, unknown]): boolean =>
    !isRecord(field) && !isMetadata(key) && !isNoteKey(key);
  return typeof type === 'string' || Object.entries(value).some(isField);
}

export type Sign = (part: Source) => boolean;

/** Whether a file has a sign near its top, where every format shows itself. */
export const somePart = (part: unknown, sign: Sign, depth = 4): boolean =>
  depth >= 0 &&
  isObject(part) &&
  (sign(part) || Object.values(part).some((inner) => somePart(inner, sign, depth - 1)));

type Test = (token: Source, keys: readonly string[]) => boolean;

/** Whether a member is a token that passes the test, or holds one. */
export function someToken(member: unknown, test: Test = () => true, keys: string[] = []): boolean {
  if (!isRecord(member)) return false;
  if (isWrittenToken(member)) return test(member, keys);
  checkNesting(keys.length);
  return Object.keys(member).some((key) => {
    if (isMetadata(key)) return false;
    keys.push(key);
    const isFound = someToken(member[key], test, keys);
    keys.pop();
    return isFound;
  });
}

export function eachToken(
  group: unknown,
  visit: (token: Source, keys: readonly string[]) => void,
): void {
  someToken(group, (token, keys) => {
    visit(token, keys);
    return false;
  });
}
