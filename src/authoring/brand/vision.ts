import { convertLrgbToOklab, type Oklab } from 'culori/fn';
import { clamp, type Color } from '../colors/color.js';
import { toLinear, toOklab } from './oklch.js';

type Row = readonly [r: number, g: number, b: number];

/**
 * Protanopia, deuteranopia and tritanopia in linear light, after Machado, Oliveira and Fernandes
 * (2009). culori's filters bring thirty more matrices, for the milder forms.
 */
const DICHROMACIES: readonly (readonly [Row, Row, Row])[] = [
  [
    [0.1523, 1.0526, -0.2049],
    [0.1145, 0.7863, 0.0992],
    [-0.0039, -0.0481, 1.052],
  ],
  [
    [0.3673, 0.8606, -0.228],
    [0.2801, 0.6725, 0.0474],
    [-0.0118, 0.0429, 0.9689],
  ],
  [
    [1.2555, -0.0767, -0.1788],
    [-0.0784, 0.9308, 0.1476],
    [0.0047, 0.6914, 0.3039],
  ],
];

/** Most readers have full colour vision, and to them two colours should be more than just unlike. */
const FULL_VISION_MARGIN = 1.75;

/** A colour, with how it looks to each kind of eye. */
export interface Seen {
  color: Color;
  full: Oklab;
  colorBlind: Oklab[];
}

export function seen(color: Color): Seen {
  const { r, g, b } = toLinear(color);
  const channel = (row: Row): number => clamp(row[0] * r + row[1] * g + row[2] * b);
  const colorBlind = DICHROMACIES.map(([red, green, blue]) =>
    convertLrgbToOklab({ r: channel(red), g: channel(green), b: channel(blue) }),
  );
  return { color, full: toOklab(color), colorBlind };
}

export const distance = (one: Oklab, other: Oklab): number =>
  Math.sqrt((one.l - other.l) ** 2 + (one.a - other.a) ** 2 + (one.b - other.b) ** 2);

/** How far apart two colours are in OKLab, to whoever finds them most alike. */
export const separation = (one: Seen, other: Seen): number =>
  one.colorBlind.reduce(
    (least, look, eye) => Math.min(least, distance(look, other.colorBlind[eye]!)),
    distance(one.full, other.full) / FULL_VISION_MARGIN,
  );
