import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_DEPTH } from '../../core/limits.js';
import { isTextObject, type TokenValue } from '../../core/tokens/flatten.js';
import type { ThemeData } from './types.js';

/** A group, a `Map` or an array. */
const holdsValues = (value: unknown): value is ThemeData => isObject(value) && !isTextObject(value);

const isGroup = (value: unknown): value is ThemeData =>
  holdsValues(value) && !(Symbol.iterator in value);

function read(holder: unknown, name: string): TokenValue {
  if (holder instanceof Map) return holder.get(name) as TokenValue;
  return holdsValues(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

function write(holder: ThemeData, name: string, value: TokenValue): void {
  if (holder instanceof Map) {
    holder.set(name, value);
  } else {
    // Assigning would treat `__proto__` as more than a name.
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(holder, name, descriptor);
  }
}

/** A name with dots in it is taken whole if the data has it. */
const namesIn = (data: ThemeData, path: string): string[] =>
  Object.hasOwn(data, path) ? [path] : path.split('.');

export const valueAt = (data: ThemeData, path: string): TokenValue =>
  namesIn(data, path).reduce<TokenValue>(read, data);

/** Adds the groups that the path needs. */
export function setValueAt(data: ThemeData, path: string, value: TokenValue): void {
  const names = namesIn(data, path);
  let holder = data;
  for (const name of names.slice(0, -1)) {
    const inner = read(holder, name) ?? {};
    if (!holdsValues(inner)) {
      throw new ThemeError('invalid-option', `Cannot set "${path}": "${name}" is not a group`);
    }
    write(holder, name, inner);
    holder = inner;
  }
  write(holder, names.at(-1)!, value);
}

/** Copies into `data` what it lacks, group by group. No group is shared with `defaults`. */
export function fillGaps(data: ThemeData, defaults: ThemeData, depth = 0): ThemeData {
  checkLimit('Nesting of token groups', depth, MAX_DEPTH);
  for (const [name, fallback] of Object.entries(defaults)) {
    const value = read(data, name) ?? (isGroup(fallback) ? {} : fallback);
    write(data, name, value);
    if (isGroup(value) && isGroup(fallback)) fillGaps(value, fallback, depth + 1);
  }
  return data;
}

/** A copy in which each array that holds groups or arrays, and so is no token, is a group. */
export function withArraysAsGroups(data: ThemeData, depth = 0): ThemeData {
  checkLimit('Nesting of token groups', depth, MAX_DEPTH);
  const entries = Object.entries(data).map(([name, value]): [string, TokenValue] => {
    const isNested = isGroup(value) || (Array.isArray(value) && value.some(holdsValues));
    return [name, isNested ? withArraysAsGroups(value as ThemeData, depth + 1) : value];
  });
  return Object.fromEntries(entries);
}
