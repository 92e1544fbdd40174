import { components } from '../../../../core/syntax/scanner.js';
import { formatColor, fromRgb } from '../../../colors/color.js';
import { readColor, type Channels } from '../../../colors/read-color.js';
import { isCssColor } from './color-syntax.js';
import { readFraction } from './measures.js';
import { functionIn, isVariable, withArguments } from './terms.js';

/** Half a step of an 8-bit channel. */
const GAMUT_TOLERANCE = 0.002;

/** Room for `rgba(` and some space. Reading further back for every alias would be quadratic. */
const MAX_LOOK_BACK = 40;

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

/** The colour for the arguments `#f00, 0.5` or `#f00 / 0.5`; nothing for any others. */
function faded(inside: string): string | undefined {
  const [color = '', ...rest] = components(inside.trim());
  const alpha = /^\s*[,/]([^]+)/.exec(rest.join(''))?.[1]!.trim();
  // In `rgba(var(--rgb), 0.5)` the variable holds channels, and that is CSS already.
  if (!alpha || isVariable(color) || !isCssColor(color)) return;
  if (functionIn(alpha)[0] === 'var') return `rgb(from ${color} r g b / ${alpha})`;
  const fraction = readFraction(alpha);
  return fraction === undefined ? undefined : withAlpha(color, fraction);
}

/** A colour, spelt so that after `rgba(` a `var()` is not taken for a list of channels. */
export const asColorAfter = (before: string, color: string): string =>
  isVariable(color) && /(rgb|hsl)a?\(\s*$/i.test(before.slice(-MAX_LOOK_BACK))
    ? `rgb(from ${color} r g b)`
    : color;

/** Spells as CSS each `rgba(#f00, 0.5)` in some text: the design tools' way to fade a colour. */
export function expandFades(text: string): string {
  if (!/(rgb|hsl)a?\(/i.test(text)) return text;
  const expand = (component: string): string => {
    const [name, written] = functionIn(component);
    if (written === undefined) return component;
    const inside = expandFades(written);
    const fade = /^(rgb|hsl)a?$/.test(name) ? faded(inside) : undefined;
    return fade ?? withArguments(component, inside);
  };
  return components(text).map(expand).join('');
}
