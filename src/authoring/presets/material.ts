import { toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, WHITE } from '../colors/color.js';
import type { Accent, Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { tones, tonesOf, type Tones } from './shared/tones.js';
import { css, prefixed, scaled, type Table } from './shared/values.js';

/** A pressed control takes 12% of the colour of its text. A little more covers rounding. */
const LAYER = 0.14;

/** Each neutral role, with its tone in the light and in the dark. */
const NEUTRALS: Record<string, [light: number, dark: number]> = {
  background: [98, 6],
  surface: [98, 6],
  'surface-dim': [87, 6],
  'surface-bright': [98, 24],
  'surface-container-lowest': [100, 4],
  'surface-container-low': [96, 10],
  'surface-container': [94, 12],
  'surface-container-high': [92, 17],
  'surface-container-highest': [90, 22],
  'surface-variant': [90, 22],
  'on-background': [10, 90],
  'on-surface': [10, 90],
  outline: [50, 60],
  'outline-variant': [80, 30],
  'inverse-surface': [20, 90],
  'inverse-on-surface': [95, 20],
};

function colors(palette: Palette): Table {
  const { isDark, textRatio, surfaces, settings, primary, secondary, readable, textOn } = palette;
  /** At high contrast, the pairs that are closest move this many tones further apart. */
  const boost = textRatio > 4.5 ? 10 : 0;
  const { c, h } = toOklch(primary.brand);
  const neutral = tones(settings.neutral);

  const hoveredField = mix(surfaces[1]!, neutral(isDark ? 90 : 10), 0.08);

  function family(name: string, tone: Tones, accent?: Accent): Table {
    const color = readable(accent?.text ?? tone(isDark ? 80 + boost : 34 - boost), hoveredField);
    return {
      [name]: color,
      [`on-${name}`]: textOn(color),
      [`${name}-container`]: tone(isDark ? 30 - boost : 90),
      [`on-${name}-container`]: tone(isDark ? 90 : 10),
      [`${name}-fixed`]: tone(90),
      [`${name}-fixed-dim`]: tone(80),
      [`on-${name}-fixed`]: tone(10),
      [`on-${name}-fixed-variant`]: tone(30),
    };
  }

  const brand = tonesOf(primary.brand);
  const error = tones({ c: 0.19, h: 28 });
  const muted = Math.min(c, 0.045);
  return {
    ...family('primary', brand, primary),
    ...family(
      'secondary',
      secondary ? tonesOf(secondary.brand) : tones({ c: muted, h }),
      secondary,
    ),
    // Material's tertiary colour is a sixth of a turn from the primary.
    ...family('tertiary', tones({ c: 1.5 * muted, h: h + 60 })),
    error: error(isDark ? 80 + boost : 34 - boost),
    'on-error': error(isDark ? 10 : 100),
    'error-container': error(isDark ? 30 - boost : 90),
    'on-error-container': error(isDark ? 90 : 10),
    ...Object.fromEntries(
      Object.entries(NEUTRALS).map(([name, pair]) => [name, neutral(pair[+isDark]!)]),
    ),
    'on-surface-variant': neutral(isDark ? 82 + boost : 30 - boost),
    'inverse-primary': brand(isDark ? 28 - boost : 80 + boost),
    'surface-tint': primary.text,
  };
}

const typeStyles = (): string[] =>
  ['display', 'headline', 'title', 'body', 'label'].flatMap((role) =>
    ['large', 'medium', 'small'].map((size) => `mat-sys-${role}-${size}`),
  );

const allSetTo = (value: string, names: string[]): Table =>
  Object.fromEntries(names.map((name) => [name, value]));

function shapes(radius: string): Table {
  const small = scaled(radius, 1, '16px');
  const corners = {
    'extra-small': small,
    'extra-small-top': `${small} ${small} 0 0`,
    small,
    medium: scaled(radius, 1.5, '24px'),
    large: scaled(radius, 2, '24px'),
    'extra-large': scaled(radius, 3, '32px'),
  };
  // Buttons share `corner-full` with switches and sliders, which have to stay round.
  const buttons = [
    ...['filled', 'filled-tonal', 'elevated', 'outlined', 'text'].map(
      (kind) => `md-${kind}-button`,
    ),
    ...['filled', 'tonal', 'protected', 'outlined', 'text'].map((kind) => `mat-button-${kind}`),
  ];
  return {
    ...prefixed('md-sys-shape-corner-', corners),
    ...prefixed('mat-sys-corner-', corners),
    ...allSetTo(
      radius,
      buttons.map((name) => `${name}-container-shape`),
    ),
  };
}

const fonts = (font: string): Table =>
  allSetTo(font, [
    'md-ref-typeface-brand',
    'md-ref-typeface-plain',
    ...typeStyles().map((name) => `${name}-font`),
  ]);

function tokens(palette: Palette): Table {
  const { isDark, primary, radius, font } = palette;
  const roles = colors(palette);
  const table: Table = {
    'mat-sys-neutral10': roles[isDark ? 'surface-container-low' : 'on-surface'],
    'mat-sys-neutral-variant20': roles[isDark ? 'inverse-on-surface' : 'inverse-surface'],
    'md-sys-color-primary-fill': primary.fill,
    'md-sys-color-on-primary-fill': primary.foreground,
    ...(radius && shapes(radius)),
    ...(font && fonts(font)),
  };
  for (const [name, color] of Object.entries(roles))
    table[`md-sys-color-${name}`] = table[`mat-sys-${name}`] = color;
  return table;
}

const FILL_RULE = css`
  :where(md-filled-button, .mat-mdc-unelevated-button) {
    --md-sys-color-primary: var(--md-sys-color-primary-fill);
    --md-sys-color-on-primary: var(--md-sys-color-on-primary-fill);
    --mat-sys-primary: var(--md-sys-color-primary-fill);
    --mat-sys-on-primary: var(--md-sys-color-on-primary-fill);
  }
`;

/** Angular Material has the font once more, inside a shorthand for each style. */
function fontRule(): string {
  const shorthands = typeStyles().map(
    (name) =>
      `--${name}: var(--${name}-weight, 400) var(--${name}-size, 1rem) / var(--${name}-line-height, normal) var(--${name}-font)`,
  );
  return css`
    :where(body) {
      font-family: var(--md-ref-typeface-plain);
      ${shorthands.join('; ')}
    }
  `;
}

/** Material Web and Angular Material. Their tokens are a whole system, with the surfaces too. */
export function material(options: BrandOptions): PresetInputs {
  return presetInputs(
    {
      name: 'material',
      fill: 'text',
      // These greys are as light as `surface`, and a little past `surface-container-highest`.
      surfaces: { light: ['#f9f9f9', '#e1e1e1'], dark: ['#131313', '#383838'] },
      wash: LAYER,
      states: (fill) => [mix(fill, WHITE, LAYER), mix(fill, BLACK, LAYER)],
      css: css`
        :where(body) {
          color: var(--md-sys-color-on-surface);
          background-color: var(--md-sys-color-surface);
        }
      `,
      tokens,
      optionalRules: [fontRule()],
      fillRules: [FILL_RULE],
    },
    options,
  );
}
