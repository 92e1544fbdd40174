import { brightness, legible, reaches } from '../../brand/legible.js';
import { fitted, GREY_CHROMA, rounded, toOklch, turnBetween } from '../../brand/oklch.js';
import type { Tone } from '../../brand/schemes.js';
import { WHITE, type Color } from '../../colors/color.js';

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
/** A yellow that is only darkened turns olive, so its hue turns towards amber as it darkens. */
const YELLOW = { h: 98, range: 18, turnPerLightness: 60 };
const MIN_STEP_RATIO = 1.03;

/** The index of the step nearest in lightness to the brand, of those that it can serve as. */
function placeOf(brand: Color, tones: Tone[], textRatio: number): number {
  const { l, c } = toOklch(brand);
  const gaps = tones.map(([lightness]) => Math.abs(lightness - l));
  const nearest = gaps.indexOf(Math.min(...gaps));
  // The steps before 300 are washes, which a vivid colour is not, unless it is nearly white.
  if (nearest < 3 && c > LIVELY_CHROMA && l < 0.92) return 3;
  // 600 and 700 are text on 50 and 200, which leave that much less contrast than white does.
  const margin = { 6: 1.1, 7: 1.45 }[nearest];
  return margin && !reaches(textRatio * margin, WHITE)(brand) ? nearest - 1 : nearest;
}

/**
 * The steps from 50 to 950, light to dark, spread evenly on both sides of the brand. 600 can be read
 * on 50, 700 on 200, and 400 on 900.
 */
export function shades(brand: Color, textRatio = 4.5): Record<Step, Color> {
  const own = toOklch(brand);
  const tones = Object.values(SHADES);
  const place = placeOf(brand, tones, textRatio);
  const [placeLightness, placeShare] = tones[place]!;
  const maxChroma = own.c < GREY_CHROMA ? own.c : Math.max(LIVELY_CHROMA, own.c * 1.1);
  const turn = turnBetween(own.h, YELLOW.h) < YELLOW.range ? YELLOW.turnPerLightness : 0;

  const colors = tones.map(([lightness, share], index) => {
    if (index === place) return brand;
    const nearness = index < place ? index / place : (10 - index) / (10 - place);
    const l = lightness + (own.l - placeLightness) * nearness ** 1.5;
    const c = Math.min(own.c / placeShare, maxChroma) * share;
    return fitted({ l, c, h: own.h - turn * Math.max(own.l - l, 0) });
  });
  const steps = Object.keys(SHADES).map((step, index) => [step, colors[index]]);
  const scale = Object.fromEntries(steps) as Record<Step, Color>;

  function move(step: Step, end: number, ratio: number, ground: Step): void {
    const level = brightness(scale[ground]);
    const passes = (color: Color): boolean =>
      (end ? brightness(color) / level : level / brightness(color)) >= ratio;
    if (!passes(scale[step])) scale[step] = legible(toOklch(scale[step]), end, passes);
  }
  move(600, 0, textRatio, 50);
  move(700, 0, textRatio, 200);
  // At high contrast a step could pass its neighbour, so the neighbours move on as well.
  move(700, 0, MIN_STEP_RATIO, 600);
  move(800, 0, MIN_STEP_RATIO, 700);
  move(900, 0, MIN_STEP_RATIO, 800);
  // A brand at 400 stays as it is, unless high contrast asks for more than 900 can give.
  if (scale[400] === brand) move(900, 0, 4.5, 400);
  move(400, 1, textRatio, 900);
  move(950, 0, MIN_STEP_RATIO, 900);
  move(300, 1, MIN_STEP_RATIO, 400);
  move(200, 1, MIN_STEP_RATIO, 300);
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
