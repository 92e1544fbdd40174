import { components, splitFunction, splitList } from '../../../core/syntax/scanner.js';
import { formatColor, fromRgb } from '../../colors/color.js';
import { isColor, readColor, type Channels } from '../../colors/read-color.js';
import { evaluate } from '../../values/arithmetic.js';
import { words } from '../../values/words.js';
import { readFraction } from './measures.js';

const COLOR_KEYWORD =
  /^(currentcolor|(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|gray|link|visited)text|button(border|face|text))$/i;
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/;
const GRADIENT = /^(repeating-)?(linear|radial|conic)-gradient$/;
/** What may come before the colours of a gradient or a mix. */
const PREAMBLE = /^(to|in|at|from|circle|ellipse|closest-\w+|farthest-\w+)$/i;
/** Half a step of an 8-bit channel. */
const GAMUT_TOLERANCE = 0.002;

export const isVariable = (word: string): boolean => /^(var|env)\(/i.test(word);

const round = (value: number): number => Number(value.toFixed(5));

/** Hex or `rgba()`, unless that would clip the colour. */
export function formatChannels(channels: Channels): string {
  const { r, g, b, alpha = 1 } = channels;
  const fits = Math.min(r, g, b) > -GAMUT_TOLERANCE && Math.max(r, g, b) < 1 + GAMUT_TOLERANCE;
  if (fits) return formatColor(fromRgb(channels));
  return `color(srgb ${[r, g, b].map(round).join(' ')}${alpha < 1 ? ` / ${round(alpha)}` : ''})`;
}

export function withAlpha(color: string, alpha: number): string {
  const channels = readColor(color);
  if (channels) return formatChannels({ ...channels, alpha });
  return `color-mix(in srgb, ${color} ${round(alpha * 100)}%, transparent)`;
}

/** Spells as CSS each `rgba(#f00, 0.5)` in some text: the design tools' way to fade a colour. */
export function expandFades(text: string): string {
  if (!/rgba?\(/i.test(text)) return text;
  const expand = (component: string): string => {
    const [name, written] = splitFunction(component);
    if (written === undefined || !/^[\w-]*$/.test(name) || name === 'url') return component;
    const inside = expandFades(written);
    const [color = '', alpha, ...rest] = splitList(inside).map((item) => item.trim());
    const fraction = /^rgba?$/.test(name) && !rest.length ? readFraction(alpha) : undefined;
    if (fraction !== undefined && isColor(color)) return withAlpha(color, fraction);
    return inside === written ? component : `${name}(${inside})`;
  };
  return components(text).map(expand).join('');
}

const isPosition = (word: string): boolean =>
  word === '0' || (evaluate(word)?.kind ?? 'number') !== 'number';

function listsColors(inside: string): boolean {
  const items = splitList(inside).map(words);
  const first = items[0]!;
  const isAngle = first.length === 1 && (first[0] === '0' || evaluate(first[0]!)?.kind === 'angle');
  const isRadius = first.every((word) => evaluate(word)?.kind.startsWith('length'));
  if (isAngle || isRadius || first.some((word) => PREAMBLE.test(word))) items.shift();
  const isStop = (item: string[]): boolean =>
    item.length > 0 && item.every((word) => isCssColor(word) || isPosition(word));
  return (items.length > 1 || inside.includes('var(')) && items.every(isStop);
}

const functionIn = (text: string): [name: string, inside?: string] =>
  text.endsWith(')') && components(text).length === 1 ? splitFunction(text) : [''];

/** Takes in the colours that only a browser can work out. */
export function isCssColor(text: string): boolean {
  if (isColor(text) || COLOR_KEYWORD.test(text)) return true;
  const [name, inside = ''] = functionIn(text);
  if (COLOR_FUNCTION.test(name)) return /^\s*from\s|\b(var|calc|min|max|clamp)\(/i.test(inside);
  if (name === 'color-mix' || name === 'light-dark') return listsColors(inside);
  if (name === 'contrast-color') return isCssColor(inside.trim());
  return name === 'var';
}

/** One gradient, or layers of them. */
export const isGradient = (text: string): boolean =>
  splitList(text).every((layer) => {
    const [name, inside = ''] = functionIn(layer.trim());
    return GRADIENT.test(name) && listsColors(inside);
  });
