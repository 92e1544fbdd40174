import { isObject } from '../../core/tokens/flatten.js';

/** A token or a group, as a file has it. */
export type Source = Record<string, unknown>;

export const isRecord = (value: unknown): value is Source =>
  isObject(value) && !Array.isArray(value);

/** `String` would throw for a group that has a token named `toString`. */
export const asText = (value: unknown): string => (isObject(value) ? '' : String(value));

/** Tokens Studio and Style Dictionary 3 write no `$`. A group may still hold a token named `value`. */
function isLegacyToken({ $value, value, type }: Source): boolean {
  if ($value !== undefined || value === undefined) return false;
  if (!isRecord(value) || 'colorSpace' in value || 'unit' in value) return true;
  return typeof type === 'string' && !('value' in value || '$value' in value);
}

export const isTokenSource = (source: Source): boolean =>
  source.$value !== undefined || isLegacyToken(source);

const isLegacyNote = (key: string, value: unknown): boolean =>
  typeof value === 'string' && /^(type|description|comment)$/.test(key);

/** A member in the spelling of the standard. */
export function modernized(source: Source): Source {
  if (source.$value !== undefined) return source;
  const $type = source.$type ?? (typeof source.type === 'string' ? source.type : undefined);
  if (isLegacyToken(source)) {
    const { value, alpha, $extensions } = source;
    return { $value: value, $type, alpha, $extensions };
  }
  const members = Object.entries(source).filter(([key, value]) => !isLegacyNote(key, value));
  return { ...Object.fromEntries(members), $type };
}

/** What a tool has recorded about a token under `$extensions`. */
export function extension(source: Source, tool: string, field: string): unknown {
  const extensions = Object(source.$extensions) as Source;
  return extensions[`${tool}.${field}`] ?? (Object(extensions[tool]) as Source)[field];
}
