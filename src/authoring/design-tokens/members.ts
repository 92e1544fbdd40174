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

/** Tokens Studio's older files write the alias `{colors.red}` as `$colors.red`. */
const DOLLAR_ALIAS = /(?<![^\s(,*/+-])\$([a-z][\w-]*(?:\.[\w-]+)+)/gi;

/** A value goes no deeper than the fields of a list of shadows. */
export function withBraces(value: unknown, depth = 2): unknown {
  if (typeof value === 'string') return value.replace(DOLLAR_ALIAS, '{$1}');
  if (!depth || !isObject(value)) return value;
  if (Array.isArray(value)) return value.map((item) => withBraces(item, depth - 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, withBraces(field, depth - 1)]),
  );
}

/** A member in the spelling of the standard. */
export function modernized(source: Source): Source {
  const $type = source.$type ?? (typeof source.type === 'string' ? source.type : undefined);
  if (source.$value !== undefined) return { ...source, $type };
  if (isLegacyToken(source)) {
    // Style Dictionary lets a token carry any notes, and keeps a copy of it under `original`.
    const tokensInside = Object.entries(source).filter(
      ([key, member]) =>
        !/^(value|original)$/.test(key) && isRecord(member) && isTokenSource(member),
    );
    const { value, alpha, $extensions } = source;
    return {
      ...Object.fromEntries(tokensInside),
      $value: withBraces(value),
      $type,
      alpha,
      $extensions,
    };
  }
  const members = Object.entries(source).filter(([key, value]) => !isLegacyNote(key, value));
  return { ...Object.fromEntries(members), $type };
}

/** What a tool has recorded about a token under `$extensions`. */
export function extension(source: Source, tool: string, field: string): unknown {
  const extensions = Object(source.$extensions) as Source;
  return extensions[`${tool}.${field}`] ?? (Object(extensions[tool]) as Source)[field];
}
