import { isObject } from '../../core/tokens/flatten.js';
import { formatColor, isFraction, isNumber } from './color.js';
import { formatFontFamily, formatFontWeight } from './fonts.js';
import { fail } from './problems.js';

/** Rounded because 0.07 × 100 is 7.000000000000001. */
const percentage = (position: number): string =>
  `${+(Math.min(Math.max(position, 0), 1) * 100).toFixed(6)}%`;

const spaced = (...words: string[]): string => words.join(' ').trim();

/**
 * A resolved value as CSS. The parts of a composite, which a shorthand cannot always hold, are
 * added to `parts`.
 */
export function toCss(
  path: string,
  value: unknown,
  type?: string,
  parts = new Map<string, string>(),
): string {
  const invalid = (): never => fail(path, type ? `is not a valid ${type}` : 'needs a $type');
  const fields = Object(value) as Record<string, unknown>;
  const items = [value].flat();

  function part(key: string, partType = 'dimension', fallback?: string): string {
    if (fields[key] === undefined && fallback !== undefined) return fallback;
    const css = toCss(`${path}.${key}`, fields[key], partType);
    parts.set(key, css);
    return css;
  }

  const list = (values: unknown[], itemType: string): string =>
    values.map((item) => toCss(path, item, itemType)).join(', ') || invalid();

  function format(): string | false | undefined {
    if (type === 'fontFamily') return formatFontFamily(value);
    if (type === 'fontWeight') return formatFontWeight(value);
    // Keywords, and the CSS text that earlier drafts used for every type.
    if (typeof value === 'string') return value;

    switch (type ?? (fields.colorSpace && 'color')) {
      case 'color':
        return formatColor(fields);
      case 'cubicBezier':
        return (
          items.length === 4 &&
          items.every((item, index) => (index % 2 ? isNumber : isFraction)(item)) &&
          `cubic-bezier(${items.join(', ')})`
        );
      case 'strokeStyle':
        parts.set('dashArray', list([fields.dashArray].flat(), 'dimension'));
        part('lineCap', 'line cap');
        // A border cannot draw a given pattern; SVG can, from the parts.
        return 'dashed';
      case 'border':
        return spaced(part('width'), part('style', 'strokeStyle'), part('color', 'color'));
      case 'transition':
        return spaced(
          part('duration', 'duration'),
          part('timingFunction', 'cubicBezier'),
          part('delay', 'duration', '0s'),
        );
      case 'shadow':
        return list(items, 'shadow layer');
      case 'shadow layer':
        return spaced(
          fields.inset === true ? 'inset' : '',
          part('offsetX'),
          part('offsetY'),
          part('blur', 'dimension', '0'),
          part('spread', 'dimension', '0'),
          part('color', 'color'),
        );
      case 'gradient':
        parts.set('stops', list(items, 'gradient stop'));
        return `linear-gradient(90deg, ${parts.get('stops')})`;
      case 'gradient stop':
        return (
          isNumber(fields.position) && spaced(part('color', 'color'), percentage(fields.position))
        );
      case 'typography':
        // Fields that the format does not define, such as `textTransform`, become parts too.
        for (const key in fields) if (!/^font(Family|Weight)$/.test(key)) part(key);
        return spaced(
          part('fontStyle', 'font style', ''),
          part('fontWeight', 'fontWeight', '400'),
          `${part('fontSize')}/${part('lineHeight', 'number', 'normal')}`,
          part('fontFamily', 'fontFamily'),
        );
    }
    if (!isObject(value)) return (isNumber(value) || typeof value === 'boolean') && `${value}`;
    const { value: amount, unit } = value;
    const units = type === 'duration' ? /^m?s$/ : /^[a-z%]*$/i;
    return isNumber(amount) && typeof unit === 'string' && units.test(unit) && amount + unit;
  }

  const css = format();
  return typeof css === 'string' ? css : invalid();
}
