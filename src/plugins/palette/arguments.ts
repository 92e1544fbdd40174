import type { Scheme } from '../../core/scheme.js';
import { unquote } from '../../core/syntax/characters.js';
import { components, isBlank, splitList } from '../../core/syntax/scanner.js';

/** A colour of the palette, and what its opacity is multiplied by. */
export interface Shade {
  key: string;
  alpha: number;
}

/** What one `themify()` call asks for in each scheme. */
export type Choice = Record<Scheme, Shade>;

export const USAGE = 'Expected themify(key), themify(key, 0 to 1) or themify((light: a, dark: b))';

/** The components of each item in a list, which may be in brackets and end with a comma. */
function itemsOf(list: string): string[][] {
  const items = splitList(list)
    .map((item) => components(item).filter((component) => !isBlank(component)))
    .filter((item) => item.length);
  const [first, second] = items.flat();
  return first?.[0] === '(' && !second ? itemsOf(first.slice(1, -1)) : items;
}

function readShade([name, opacity = ['1'], extra]: string[][]): Shade | undefined {
  const [, amount, percent] = /^([\d.]+)(%?)$/.exec(opacity.join('')) ?? [];
  const alpha = Number(amount) / (percent ? 100 : 1);
  if (name?.length === 1 && alpha <= 1 && !extra) return { key: unquote(name[0]!), alpha };
}

/** Reads what is between the brackets of `themify()`. Gives nothing if it is malformed. */
export function readArguments(args: string): Choice | undefined {
  const items = itemsOf(args);
  const isMap = items.length === 2 && items.every((item) => item[1] === ':');
  const [light, dark] = ['light', 'dark'].map((scheme) => {
    if (!isMap) return readShade(items);
    const entry = items.find(([name]) => unquote(name!) === scheme);
    return entry && readShade(itemsOf(entry.slice(2).join(' ')));
  });
  return light && dark && { light, dark };
}
