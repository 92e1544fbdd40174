import { evaluate } from '../values/arithmetic.js';
import { known } from '../values/quantity.js';
import { asText, extension, type Source } from './members.js';

/** Figma's variables are plain numbers and strings. Only their scopes say what they are for. */
const SIZE_SCOPE =
  /^(CORNER_RADIUS|WIDTH_HEIGHT|GAP|(STROKE|EFFECT)_FLOAT|FONT_SIZE|LINE_HEIGHT|LETTER_SPACING|PARAGRAPH_\w+)$/;

function isScopedTo(source: Source, pattern: RegExp): boolean {
  // Export plugins write `$scopes`.
  const scopes = [extension(source, 'com.figma', 'scopes') ?? source.$scopes ?? []].flat();
  // That a value may also be shown as text says nothing of its kind.
  const uses = scopes.map(asText).filter((scope) => scope !== 'TEXT_CONTENT');
  return uses.length > 0 && uses.every((scope) => pattern.test(scope));
}

export function typeByScope(source: Source): string | undefined {
  if (isScopedTo(source, /^FONT_FAMILY$/)) return 'fontFamily';
  if (isScopedTo(source, /^FONT_(STYLE|WEIGHT)$/)) return 'fontWeight';
}

/** A `number` with the unit that Figma gives it. Text is not scaled, so no alias scales it twice. */
export function numberByScope(value: unknown, source: Source): unknown {
  if (isScopedTo(source, SIZE_SCOPE)) {
    const quantity = evaluate(asText(value));
    if (quantity?.unit === '') return known(quantity.amount!, 'px')!.css;
  }
  if (isScopedTo(source, /^OPACITY$/) && typeof value === 'number') {
    return `${Number((value / 100).toFixed(6))}`;
  }
  return value;
}
