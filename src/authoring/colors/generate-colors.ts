import { isTextObject } from '../../core/tokens/flatten.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { blacken, darken, lighten } from './adjust.js';
import { formatColor, parseColor } from './color.js';

/** How to make one colour. An empty recipe gives the base colour. */
export interface ColorRecipe {
  /** Where to start. Default: the base colour. */
  color?: string;
  fn?: 'lighten' | 'darken' | 'blacken';
  /** The amount for `fn`. Default: 10. */
  amt?: number;
}

/** Recipes by name. Those under `light` or `dark` apply only to a base colour of that kind. */
export type ColorConfig = Record<string, ColorRecipe | Record<string, ColorRecipe>>;

const FIELDS: OptionNames<ColorRecipe> = { color: true, fn: true, amt: true };

const ADJUSTMENTS = { lighten, darken, blacken };

function isLight(color: string): boolean {
  const { r, g, b } = parseColor(color);
  return Math.round(299 * r + 587 * g + 114 * b) >= 128_000;
}

/** `dark: { fn: 'darken' }` is a recipe that happens to have that name. */
const isBranch = ([name, entry]: [string, object]): boolean =>
  /^(light|dark)$/.test(name) &&
  Object.values(entry ?? {}).every((value) => typeof value === 'object' && !isTextObject(value));

function camelCase(prefix: string, name: string): string {
  const words = prefix ? `${prefix}-${name}` : name;
  return words.replace(/[\s_-]+(.?)/g, (_, initial: string) => initial.toUpperCase());
}

function makeColor(base: string, { color = base, fn, amt }: ColorRecipe): string {
  if (!fn) return formatColor(parseColor(color));
  if (Object.hasOwn(ADJUSTMENTS, fn)) return ADJUSTMENTS[fn](color, amt);
  throw new ThemeError('unknown-function', `"${fn}" is not lighten, darken or blacken`);
}

/** Both branches are read, so that a slip shows whatever the colour. One that recurs is reported once. */
function reportUnknownFields(entries: [string, object][]): void {
  const recipes = entries.flatMap((entry) =>
    isBranch(entry) ? Object.values(entry[1] ?? {}) : entry[1],
  );
  const fields = Object.fromEntries(recipes.filter(isObject).flatMap(Object.entries));
  reportUnknownOptions('A recipe of generateColors', fields, FIELDS);
}

/** Derives a set of tokens from one colour. Each is named by `prefix` and its recipe's name. */
export function generateColors(
  prefix: string,
  color: string,
  config: ColorConfig = {},
): Record<string, string> {
  const kind = isLight(color) ? 'light' : 'dark';
  const entries = Object.entries(config);
  reportUnknownFields(entries);
  const branch = entries.find((entry) => entry[0] === kind && isBranch(entry))?.[1] ?? {};
  const recipes = [...entries.filter((entry) => !isBranch(entry)), ...Object.entries(branch)];
  return Object.fromEntries(
    recipes.map(([name, recipe]) => [camelCase(prefix, name), makeColor(color, recipe ?? {})]),
  );
}
