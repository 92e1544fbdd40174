import { legible, reaches } from '../brand/legible.js';
import { rounded, toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import type { Tone } from '../brand/schemes.js';
import { mix } from '../colors/adjust.js';
import { fromRgb, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Accent, Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { translucent } from './shared/scales.js';
import { tint } from './shared/tint.js';
import { css, prefixed, scaled, withAlpha, type Table } from './shared/values.js';

/** The page and a panel, in the grey that goes with the default accent. */
const SURFACES = { light: ['#fff', '#f9f9fb'], dark: ['#111113', '#18191b'] };

/** Steps 1 to 8 are backgrounds and borders, 9 and 10 are the fill, and 11 and 12 are text. */
// prettier-ignore
const TONES: Record<'light' | 'dark', { washes: Tone[]; text: Tone; strongText: Tone }> = {
  light: {
    washes: [[0.993, 0.015], [0.982, 0.05], [0.958, 0.12], [0.93, 0.21], [0.9, 0.3], [0.86, 0.39], [0.805, 0.48], [0.735, 0.62]],
    text: [0.54, 1],
    strongText: [0.33, 0.52],
  },
  dark: {
    washes: [[0.19, 0.08], [0.21, 0.13], [0.26, 0.32], [0.3, 0.47], [0.34, 0.54], [0.39, 0.58], [0.455, 0.64], [0.535, 0.76]],
    text: [0.79, 0.72],
    strongText: [0.915, 0.28],
  },
};

/** Multiples of `radius`, with limits that keep a checkbox square and a card's corners clear. */
const RADII: [factor: number, max?: string][] = [
  [0.75, '5px'],
  [1],
  [1.25, '20px'],
  [1.5, '24px'],
  [1.75, '28px'],
  [2, '32px'],
];

/** The hovered fill, on which text can still be read when a press puts a filter over both. */
function hoverOf({ foreground, hover }: Accent, { isDark, textRatio }: Palette): Color {
  const gain = (isDark ? 1.08 : 0.92) / 255;
  const pressed = ({ r, g, b }: Color): Color =>
    rounded(fromRgb({ r: r * gain, g: g * gain, b: b * gain }));
  const takesText = reaches(textRatio, pressed(foreground));
  const end = toOklch(foreground).l > 0.5 ? 0 : 1;
  return legible(toOklch(hover), end, (color) => takesText(pressed(color)));
}

/** With one channel below the dark page's, a step could only be drawn opaque. */
const noDarkerThan = (page: Color, { r, g, b }: Color): Color => ({
  r: Math.max(r, page.r),
  g: Math.max(g, page.g),
  b: Math.max(b, page.b),
  alpha: 1,
});

function tokens(palette: Palette): Table {
  const { primary, isDark, surfaces, readable, radius, font } = palette;
  const page = surfaces[0]!;
  const { washes, text, strongText } = TONES[isDark ? 'dark' : 'light'];
  const at = (tone: Tone): Color => tint(primary.brand, tone);

  const steps = washes.map((tone) => (isDark ? noDarkerThan(page, at(tone)) : at(tone)));
  const alphaSteps = steps.map((step) => translucent(step, page));
  // A pressed soft button is the hardest ground for text. The addend allows for rounding.
  const pressed = alphaSteps[4]!;
  const grounds = surfaces.map((under) => mix(under, withAlpha(pressed, 1), pressed.alpha + 0.02));
  // These four stay opaque as alpha steps, or their contrast would depend on what is behind them.
  const solids = [
    primary.fill,
    hoverOf(primary, palette),
    readable(at(text), ...grounds),
    readable(at(strongText), ...grounds),
  ];
  const numbered = (prefix: string, colors: Color[]): Table =>
    Object.fromEntries(colors.map((color, index) => [`${prefix}${index + 1}`, color]));

  return {
    ...prefixed('indigo-', {
      ...numbered('', [...steps, ...solids]),
      ...numbered('a', [...alphaSteps, ...solids]),
      contrast: primary.foreground,
      surface: withAlpha(steps[1]!, isDark ? 0.5 : 0.8),
      indicator: primary.fill,
      track: primary.border,
    }),
    ...Object.fromEntries(
      RADII.map((size, index) => [`radix-radius-${index + 1}`, scaled(radius, ...size)]),
    ),
    'radix-font-family': font,
  };
}

const radiusCss = (): string =>
  `[data-radius=medium] {${RADII.map(
    (_, index) =>
      ` --radius-${index + 1}: calc(var(--radix-radius-${index + 1}) * var(--scaling));`,
  ).join('')} }`;
/** Radix's thumb is always white, and would vanish on a light track. */
const THUMB_CSS = css`
  .rt-SwitchRoot:where(:not(.rt-variant-soft, .rt-high-contrast, [data-accent-color], :disabled))
    > :where([data-state='checked']) {
    background-color: var(--accent-contrast);
  }
`;
const FONT_CSS = '.radix-themes { --default-font-family: var(--radix-font-family) }';

/**
 * Radix Themes. Each `<Theme>` and each of its portals points `--accent-*` at a scale anew, so the
 * brand takes the place of the default scale, indigo, and `radius` of the default radius.
 */
export function radix(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'radix',
      schemeAttribute: 'class',
      keep: 'accent-* indigo-* radix-* scaling',
      surfaces: SURFACES,
      tokens,
      css: THUMB_CSS,
      optionalRules: [radiusCss(), FONT_CSS],
    },
    options,
  );
  return withModes(
    inputs,
    { light: '.light, .light-theme', dark: '.dark, .dark-theme' },
    Object.keys(inputs.themes.light).filter((name) => name.startsWith('indigo-')),
  );
}
