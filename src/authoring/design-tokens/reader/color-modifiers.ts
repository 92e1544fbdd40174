import {
  convertHslToRgb,
  convertLabToLch,
  convertLabToRgb,
  convertLchToLab,
  convertP3ToXyz65,
  convertRgbToHsl,
  convertRgbToLab,
  convertRgbToXyz65,
  convertXyz65ToP3,
  convertXyz65ToRgb,
} from 'culori/fn';
import { clamp, readColor, type Channels } from '../../colors/read-color.js';
import { formatChannels, withAlpha } from './css/color-text.js';
import { readFraction } from './css/measures.js';
import { toCss } from './css/to-css.js';
import { asText, isRecord, type Source } from '../members.js';
import { fail } from '../problems.js';

/** A hue comes last, and is `NaN` for a grey. */
type Coordinates = [number, number, number];

interface Space {
  from: (color: Channels) => Coordinates;
  to: (coordinates: Coordinates) => Channels;
  /** Where lightening and darkening lead. `NaN` leaves a coordinate as it is. */
  white: Coordinates;
  black: Coordinates;
}

const GREY_CHROMA = 0.02;
const listed = ({ r, g, b }: Channels): Coordinates => [r, g, b];

const SPACES = new Map<unknown, Space>(
  Object.entries({
    srgb: { from: listed, to: ([r, g, b]) => ({ r, g, b }), white: [1, 1, 1], black: [0, 0, 0] },
    p3: {
      from: (color) => listed(convertXyz65ToP3(convertRgbToXyz65(color))),
      to: ([r, g, b]) => convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })),
      white: [1, 1, 1],
      black: [0, 0, 0],
    },
    hsl: {
      from(color) {
        const { l, s, h = NaN } = convertRgbToHsl(color);
        return [l, s, h];
      },
      to: ([l, s, h]) => convertHslToRgb({ l, s, h: h || 0 }),
      white: [1, NaN, NaN],
      black: [0, NaN, NaN],
    },
    lch: {
      from(color) {
        const { l, c, h } = convertLabToLch(convertRgbToLab(color));
        return [l, c, c < GREY_CHROMA ? NaN : h!];
      },
      to: ([l, c, h]) => convertLabToRgb(convertLchToLab({ l, c, h: h || 0 })),
      white: [100, 0, NaN],
      black: [0, 0, NaN],
    },
  } satisfies Record<string, Space>),
);

function blend(space: Space, start: Coordinates, end: Coordinates, share: number): Channels {
  const coordinates = start.map((from, index) => {
    const to = end[index]!;
    if (Number.isNaN(from) || Number.isNaN(to)) return Number.isNaN(to) ? from : to;
    // A hue goes the shorter way round. No other last coordinate is large enough to have one.
    const turn = index === 2 && Math.abs(to - from) > 180 ? 360 * Math.sign(to - from) : 0;
    return from + (to - from - turn) * share;
  });
  return space.to(coordinates as Coordinates);
}

/** A colour with the opacity that an `alpha` beside it gives, in place of its own. */
export function applyAlpha(path: string, color: unknown, written: unknown): unknown {
  const alpha = readFraction(written) ?? fail(path, 'has an alpha that is not from 0 to 1');
  if (isRecord(color)) return { ...color, alpha };
  return withAlpha(toCss(path, color, 'solid color'), alpha);
}

/** A colour after one of Tokens Studio's modifiers. */
export function applyModifier(path: string, value: unknown, modifier: Source): unknown {
  const refuse = (problem: string): never => fail(path, `has a modifier ${problem}`);
  const channelsOf = (color: unknown): Required<Channels> =>
    readColor(toCss(path, color, 'color')) ?? refuse('on something that is not a fixed colour');

  const share = readFraction(modifier.value, clamp) ?? refuse('whose value is not a number');
  if (modifier.type === 'alpha') return applyAlpha(path, value, share);
  const space =
    SPACES.get(modifier.space) ?? refuse(`in the unknown space "${asText(modifier.space)}"`);
  const color = channelsOf(value);
  const towards = (end: Coordinates, alpha = color.alpha): string =>
    formatChannels({
      ...blend(space, space.from(color), end, share),
      alpha: color.alpha + (alpha - color.alpha) * share,
    });

  if (modifier.type === 'lighten') return towards(space.white);
  if (modifier.type === 'darken') return towards(space.black);
  if (modifier.type !== 'mix') refuse(`of the unknown type "${asText(modifier.type)}"`);
  const other = channelsOf(modifier.color);
  return towards(space.from(other), other.alpha);
}
