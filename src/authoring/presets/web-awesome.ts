import { clipped, toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import type { Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { tonesOf } from './shared/tones.js';
import { css, prefixed, scaled, type Table } from './shared/values.js';

const STEPS = ['95', '90', '80', '70', '60', '50', '40', '30', '20', '10', '05'];

/** A pressed button takes 10% of a light page or 20% of a dark one. A little more covers rounding. */
function pressed(fill: Color, page: Color): Color[] {
  const { l, c, h } = toOklch(fill);
  const end = toOklch(page).l;
  const share = end > 0.5 ? 0.11 : 0.21;
  return [clipped({ l: l + (end - l) * share, c: c * (1 - share), h })];
}

function tokens({ isDark, surfaces, primary, secondary, radius, font, readable }: Palette): Table {
  // A step is named for its tone. One less lets white be read on 50, as the library promises.
  const tone = tonesOf(primary.brand);
  const step = (name: number): Color => tone(name - 1);
  const [quiet, normal] = isDark ? [step(10), step(20)] : [step(95), step(90)];
  const text = readable(step(isDark ? 70 : 40), quiet, ...surfaces);
  return prefixed('wa-', {
    ...Object.fromEntries(STEPS.map((name) => [`color-brand-${name}`, step(+name)])),
    'color-brand': primary.fill,
    'color-brand-on': primary.foreground,
    'color-brand-fill-loud': primary.fill,
    'color-brand-on-loud': primary.foreground,
    'color-brand-border-loud': primary.border,
    'color-brand-on-quiet': text,
    'color-brand-on-normal': readable(step(isDark ? 80 : 30), normal),
    // A hovered link gets darker in the dark, so it starts a step lighter.
    'color-text-link': isDark ? step(80) : text,
    'color-focus': primary.border,
    'form-control-activated-color': primary.border,
    'color-neutral-fill-loud': secondary?.fill,
    'color-neutral-on-loud': secondary?.foreground,
    'border-radius-s': scaled(radius, 0.5, '0.375rem'),
    'border-radius-m': scaled(radius, 1, '1.5rem'),
    'border-radius-l': scaled(radius, 2, '1.5rem'),
    'font-family-body': font,
  });
}

/** Web Awesome 3. It has no secondary variant, so that colour goes to its loud neutral fills. */
export function webAwesome(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'webAwesome',
      schemeAttribute: 'class',
      // These classes make the library derive its variables again, on a scoped provider too.
      attributeValues: { light: 'wa-light wa-neutral', dark: 'wa-dark wa-neutral' },
      // A fill that only stands out would put black text on a middling brand, such as an orange.
      fill: 'text',
      surfaces: { light: ['#fff', '#f1f2f3'], dark: ['#101219', '#1b1d26'] },
      states: pressed,
      // The layer is the library's own lowest, so that any rule of the page's wins.
      css: css`
        @layer wa-native {
          :where(html) {
            background-color: var(--wa-color-surface-default, Canvas);
          }
        }
      `,
      tokens,
    },
    options,
  );
  const modes = {
    light: '.wa-light, :root.wa-dark .wa-invert, .wa-dark .wa-invert',
    dark: '.wa-dark, .wa-invert',
  };
  // The steps are the same in both modes, and the library leaves them alone.
  const names = Object.keys(inputs.themes.light).filter((name) => !/\d/.test(name));
  return withModes(inputs, modes, names);
}
