import { isObject } from '../../core/entries.js';

/** A token or a group, as a file has it. */
export type Source = Record<string, unknown>;

export type Entry = [key: string, member: unknown];

export const isRecord = (value: unknown): value is Source =>
  isObject(value) && !Array.isArray(value);

/** `String` would throw for a group that has a token named `toString`. */
export const asText = (value: unknown): string => (isObject(value) ? '' : String(value));

/** Whether a key tells of its group, as `$type` does, and so names no member of it. */
export const isMetadata = (key: string): boolean => key[0] === '$' && key !== '$root';

/** The keys of that kind that are known. */
export const METADATA =
  /^\$(schema|type|description|extensions|extends|ref|deprecated|metadata|comment)$/;

export const childPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** What a tool has recorded about a token under `$extensions`. */
export function extension(source: Source, tool: string, field: string): unknown {
  const extensions = Object(source.$extensions ?? source.extensions) as Source;
  return extensions[`${tool}.${field}`] ?? (Object(extensions[tool]) as Source)[field];
}
