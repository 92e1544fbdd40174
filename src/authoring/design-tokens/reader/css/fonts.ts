import { evaluate } from '../../../values/arithmetic.js';
import { fontNames, formatFontName } from '../../../values/font-family.js';

/** The standard's names, then those that foundries also use, without spaces or hyphens. */
const WEIGHTS: [number, RegExp][] = [
  [100, /^(thin|hairline)$/],
  [200, /^((extra|ultra)light|extraleicht)$/],
  [300, /^(light|leicht)$/],
  [350, /^(semi|demi)light$/],
  [400, /^(normal|regular|book|roman|buch)$/],
  [500, /^(medium|kr(ä|ae)ftig)$/],
  [600, /^((semi|demi)bold|demi|halbfett)$/],
  [700, /^(bold|dreiviertelfett)$/],
  [800, /^((extra|ultra)bold|fett)$/],
  [900, /^(black|heavy|super|extrafett)$/],
  [950, /^((extra|ultra)black|ultra)$/],
];

const SLANT = /(italic|oblique)$/i;

/** Such as `Source Sans 3`: no CSS value looks like it, and it is not a name without quotes. */
const NAME_WITH_NUMBER = /^\p{Lu}[\p{L}\d -]{0,80} \d[\p{L}\d ]*$/u;

const OTHER_CSS = /^(inherit|initial|unset|revert)$|^(?!var)[\w-]+\(|\d(px|pt|r?em|m?s)\b|\d%/;

function weightIn(text: string): string | undefined {
  if (/^(bolder|lighter)$/i.test(text)) return text;
  const name = text.toLowerCase().replace(/[\s_-]/g, '');
  const quantity = evaluate(text);
  if (quantity?.kind === 'unknown') return quantity.css;
  const amount = quantity?.kind === 'number' ? quantity.amount : undefined;
  const weight = amount ?? WEIGHTS.find(([, names]) => names.test(name))?.[0];
  if (weight && weight >= 1 && weight <= 1000) return `${weight}`;
}

/** Design tools name a weight and a slant together, as in `Semi Bold Italic`. */
export function readFontWeight(value: unknown): { weight?: string; style?: string } {
  if (typeof value !== 'string' && typeof value !== 'number') return {};
  const text = `${value}`.trim();
  const style = SLANT.exec(text)?.[0].toLowerCase();
  if (!style) return { weight: weightIn(text) };
  return { weight: weightIn(text.replace(SLANT, '').trim() || 'normal'), style };
}

/** A name that was copied from a page may have no-break spaces, and then matches no font. */
const withPlainSpaces = (text: string): string => text.replace(/[\xa0\u202f]/g, ' ');

export function formatFontFamily(value: unknown): string | undefined {
  const stacks = [value].flat();
  if (!stacks.every((stack) => typeof stack === 'string')) return;
  // Exporters often put a whole CSS font stack where the format has one name.
  const names = stacks.flatMap((stack) => fontNames(withPlainSpaces(stack)));
  return names.map(formatFontName).join(', ') || undefined;
}

/** Whether text of no particular type is a font all the same. */
export function isFontFamily(path: string, text: string): boolean {
  if (!/^(["']|\d*\p{L})/u.test(text) || OTHER_CSS.test(text) || evaluate(text)) return false;
  const isNamedSo = /font.?famil|typeface/i.test(path);
  return isNamedSo || fontNames(text).some((name) => NAME_WITH_NUMBER.test(name));
}

/** The number for a word that CSS lacks, such as `Semi Bold`, if the token's path says it is a weight. */
export function weightByPath(path: string, text: string): string | undefined {
  const isWord = /^(?!(normal|bold)$)[\p{L} _-]+$/iu.test(text);
  // A line has a weight too, and `thin` and `medium` are CSS for that.
  const isOfFont = /weight/i.test(path) && !/stroke|border|line\W?weight/i.test(path);
  const { weight, style } = isWord && isOfFont ? readFontWeight(text) : {};
  return style ? undefined : weight;
}
