import { evaluate } from '../../values/arithmetic.js';
import { known, round } from '../../values/quantity.js';
import { asText, type Source } from '../members.js';
import { FIGMA_FONT_STYLE } from './token-types.js';

/** Figma's variables are plain numbers and strings. Only their scopes say what they are for. */
const SIZE_SCOPE =
  /^(CORNER_RADIUS|WIDTH_HEIGHT|GAP|(STROKE|EFFECT)_FLOAT|FONT_SIZE|LINE_HEIGHT|LETTER_SPACING|PARAGRAPH_\w+)$/;

export function isScopedTo(source: Source, pattern: RegExp): boolean {
  const scopes = [source.$scopes ?? []].flat().map((scope) => asText(scope).trim().toUpperCase());
  // That a value may also be shown as text, or set a font's axis, says nothing of its kind.
  const uses = scopes.filter((scope) => !/^(TEXT_CONTENT|FONT_VARIATIONS)$/.test(scope));
  return uses.length > 0 && uses.every((scope) => pattern.test(scope));
}

export const isScopedToSizes = (source: Source): boolean => isScopedTo(source, SIZE_SCOPE);

export function typeByScope(source: Source): string | undefined {
  if (isScopedTo(source, /^FONT_FAMILY$/)) return 'fontFamily';
  if (isScopedTo(source, /^FONT_(STYLE|WEIGHT)$/)) return FIGMA_FONT_STYLE;
}

/** A `number` with the unit that Figma gives it. */
export function numberByScope(value: unknown, source: Source): unknown {
  if (isScopedToSizes(source)) {
    const quantity = evaluate(asText(value));
    if (quantity?.unit === '') return known(quantity.amount!, 'px')!.css;
  }
  // Text up to 1 is a fraction already, as it is in an alias of an opacity that was scaled here.
  const isPercentage = typeof value === 'number' || Number(asText(value)) > 1;
  if (isPercentage && isScopedTo(source, /^OPACITY$/)) {
    return `${round(Number(value) / 100, 6)}`;
  }
  return value;
}
