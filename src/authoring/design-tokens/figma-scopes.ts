import { asText, extension, type Source } from './members.js';

/** Figma's variables are plain numbers and strings. Only their scopes say what they are for. */
const SIZE_SCOPE =
  /^(CORNER_RADIUS|WIDTH_HEIGHT|GAP|(STROKE|EFFECT)_FLOAT|FONT_SIZE|LINE_HEIGHT|LETTER_SPACING|PARAGRAPH_\w+)$/;

function isScopedTo(source: Source, pattern: RegExp): boolean {
  const scopes = extension(source, 'com.figma', 'scopes');
  return (
    Array.isArray(scopes) &&
    scopes.length > 0 &&
    scopes.every((scope) => pattern.test(asText(scope)))
  );
}

export function typeByScope(source: Source): string | undefined {
  if (isScopedTo(source, /^FONT_FAMILY$/)) return 'fontFamily';
  if (isScopedTo(source, /^FONT_(STYLE|WEIGHT)$/)) return 'fontWeight';
}

/** A `number` with the unit that Figma gives it. Text is not scaled, so no alias scales it twice. */
export function numberByScope(value: unknown, source: Source): unknown {
  if (isScopedTo(source, SIZE_SCOPE) && /^-?[\d.]+$/.test(asText(value))) return `${value}px`;
  if (isScopedTo(source, /^OPACITY$/) && typeof value === 'number') {
    return `${Number((value / 100).toFixed(6))}`;
  }
  return value;
}
