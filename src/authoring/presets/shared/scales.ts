import { brightness, legible, reaches } from '../../brand/legible.js';
import { bisect, fitted, GREY_CHROMA, rounded, toOklch } from '../../brand/oklch.js';
import { scaleOf } from '../../brand/roles.js';
import type { Tone } from '../../brand/schemes.js';
import type { Color } from '../../colors/color.js';

type Step = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950;

const SHADES: Record<Step, Tone> = {
  50: [0.975, 0.08],
  100: [0.945, 0.18],
  200: [0.895, 0.34],
  300: [0.82, 0.58],
  400: [0.725, 0.84],
  500: [0.635, 1],
  600: [0.54, 1],
  700: [0.465, 0.9],
  800: [0.395, 0.74],
  900: [0.33, 0.58],
  950: [0.245, 0.42],
};

/** The chroma that the middle of a pastel's or a navy's scale may reach, so that it is not dusty. */
const LIVELY_CHROMA = 0.14;

/**
 * The steps from 50 to 950, light to dark. The brand takes the place of the nearest, as long as 600
 * can be read on 50, 700 on 200, and 400 on 900.
 */
export function shades(brand: Color, textRatio = 4.5): Record<Step, Color> {
  const { c } = toOklch(brand);
  const maxGain = c < GREY_CHROMA ? 1 : Math.max(LIVELY_CHROMA / c, 1.1);
  const colors = scaleOf(brand, Object.values(SHADES), maxGain);
  const steps = Object.keys(SHADES).map((step, index) => [step, colors[index]]);
  const scale = Object.fromEntries(steps) as Record<Step, Color>;
  const placed = ([400, 600] as const).filter((step) => scale[step] === brand);
  // At high contrast a step would pass its neighbour, so the neighbour moves on as well.
  const move = (step: Step, end: number, ratio: number, ground: Step): void => {
    const passes = reaches(ratio, scale[ground]);
    if (!passes(scale[step])) scale[step] = legible(toOklch(scale[step]), end, passes);
  };
  move(600, 0, textRatio, 50);
  move(700, 0, textRatio * 1.05, 200);
  move(800, 0, textRatio * 1.25, 200);
  move(900, 0, textRatio * 1.45, 200);
  move(400, 1, textRatio, 900);
  // A brand that has had to leave 400 or 600 lies between the two.
  if (placed.some((step) => scale[step] !== brand)) scale[500] = brand;
  return scale;
}

/** The most translucent colour that looks like `color` over `page`: an alpha step of a scale. */
export function translucent(color: Color, page: Color): Color {
  const channels = ['r', 'g', 'b'] as const;
  const shares = channels.map((name) => {
    const change = color[name] - page[name];
    return change && change / ((change > 0 ? 255 : 0) - page[name]);
  });
  const alpha = Math.ceil(Math.max(...shares, 0.001) * 1000) / 1000;
  const [r, g, b] = channels.map((name) => page[name] + (color[name] - page[name]) / alpha);
  return { ...rounded({ r: r!, g: g!, b: b!, alpha }), alpha };
}

/**
 * A colour's hue at a tone, which is CIELAB's lightness from 0 to 100. Tones that are 50 apart
 * have a contrast of about 4.5:1, whatever their hues.
 */
export function atTone(color: Color, tone: number, chroma = toOklch(color).c): Color {
  const { h } = toOklch(color);
  const luminance = tone > 8 ? ((tone + 16) / 116) ** 3 : tone / 903.3;
  const at = (l: number): Color => fitted({ l, c: chroma, h });
  return at(bisect(1, 0, (l) => brightness(at(l)) - 0.05 >= luminance));
}
