import { components, splitFunction } from './scanner.js';

const FEATURE = /^(\s*--[^:]*:)(.*)/s;

/**
 * Has each `style()` query also accept what `map` makes of its value. The value as written stays,
 * since a token, the page or a `style` attribute may be what sets the property.
 */
export function widenStyleQueries(
  text: string,
  map: (value: string) => string,
  isInQuery = false,
): string {
  function widen(piece: string): string {
    const [name, inside] = splitFunction(piece);
    if (!inside || !piece.endsWith(')') || name === 'url') return piece;
    const head = piece.slice(0, -inside.length - 1);
    const isQuery = name === 'style' || (isInQuery && !name);
    const [, property, value = ''] = (isQuery && FEATURE.exec(inside)) || [];
    if (!property) return `${head + widenStyleQueries(inside, map, isQuery)})`;
    const mapped = map(value);
    return mapped === value ? piece : `${head}(${inside}) or (${property + mapped}))`;
  }
  return components(text).map(widen).join('');
}
