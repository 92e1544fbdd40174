import { ThemeError } from '../../core/errors.js';
import { clamp, readColor, type Channels } from './read-color.js';

export { clamp };

/** An sRGB colour. Channels run from 0 to 255 and are rounded only on output; alpha from 0 to 1. */
export interface Color {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

export const WHITE: Color = { r: 255, g: 255, b: 255, alpha: 1 };
export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 };

/** From culori's channels, which run from 0 to 1. What is outside sRGB is clipped. */
export const fromRgb = ({ r = 0, g = 0, b = 0, alpha = 1 }: Partial<Channels>): Color => ({
  r: clamp(r) * 255,
  g: clamp(g) * 255,
  b: clamp(b) * 255,
  alpha,
});

export const toRgb = ({ r, g, b, alpha }: Color): Channels => ({
  r: r / 255,
  g: g / 255,
  b: b / 255,
  alpha,
});

/** Reads any absolute colour of CSS Color 4. Anything else throws. */
export function parseColor(text: string): Color {
  const channels = readColor(text);
  if (channels) return fromRgb(channels);
  throw new ThemeError('invalid-color', `"${String(text).slice(0, 80)}" is not a colour`);
}

/** The small addend keeps a channel that should be exactly 127.5 from rounding down. */
const channels = ({ r, g, b }: Color): number[] => [r, g, b].map((c) => Math.round(c + 1e-9));

const roundAlpha = (alpha: number): number => Number(alpha.toFixed(3));

export const formatRgba = (color: Color): string =>
  `rgba(${channels(color).join(', ')}, ${roundAlpha(color.alpha)})`;

/** Six-digit hex, or `rgba(r, g, b, a)` if the colour is translucent. */
export function formatColor(color: Color): string {
  if (roundAlpha(color.alpha) < 1) return formatRgba(color);
  const digits = channels(color).map((channel) => channel.toString(16).padStart(2, '0'));
  return `#${digits.join('')}`;
}
