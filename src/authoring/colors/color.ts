import {
  convertHslToRgb,
  convertLchToLab,
  convertOklabToRgb,
  parse,
  parseHex,
  parseHsl,
  parseNamed,
  parseOklch,
  parseRgb,
  parseTransparent,
  useParser,
  type Rgb,
} from 'culori/fn';
import { ThemeError } from '../../core/errors.js';

/** An sRGB colour. Channels run from 0 to 255 and are rounded only on output; alpha from 0 to 1. */
export interface Color {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

export const clamp = (value: number, max = 1): number => Math.min(Math.max(value, 0), max);

/** From culori's channels, which run from 0 to 1. What is outside sRGB is clipped. */
export const fromRgb = ({ r = 0, g = 0, b = 0, alpha = 1 }: Partial<Rgb>): Color => ({
  r: clamp(r) * 255,
  g: clamp(g) * 255,
  b: clamp(b) * 255,
  alpha,
});

export const toRgb = ({ r, g, b, alpha }: Color): Omit<Rgb, 'mode'> => ({
  r: r / 255,
  g: g / 255,
  b: b / 255,
  alpha,
});

/** Respelling the comma syntax takes less code than culori's parsers for it. */
function withoutCommas(text: string): string {
  const [first, second, third, ...alpha] = text.split(',');
  return third ? [`${first} ${second} ${third}`, ...alpha].join('/') : text;
}

// The casts are for culori's declarations, which are narrower than its functions.
function readRgb(text: string): Partial<Rgb> | undefined {
  if (text[0] === '#') return parseHex(text);
  if (!text.endsWith(')')) return parseNamed(text as never) ?? parseTransparent(text);
  // Single parsers are a fraction of the size of whole modes. Registering one again does nothing.
  for (const parser of [parseRgb, parseHsl, parseOklch]) useParser(parser as never);
  const color = parse(withoutCommas(text));
  if (color?.mode === 'rgb') return color;
  if (color?.mode === 'hsl') {
    return convertHslToRgb({ ...color, s: clamp(color.s ?? 0), l: clamp(color.l ?? 0) });
  }
  if (color?.mode === 'oklch') return convertOklabToRgb(convertLchToLab(color));
}

/** Reads hex, a name, `rgb()`, `hsl()` or `oklch()`. Anything else throws. */
export function parseColor(text: string): Color {
  try {
    const color = fromRgb(readRgb(String(text).trim().toLowerCase())!);
    if (color.r + color.g + color.b >= 0) return color;
  } catch {
    // No colour was read, or culori threw, as it does at `rgb(1px 2 3)`.
  }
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
