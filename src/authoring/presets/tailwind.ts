import type { BrandOptions } from '../brand/options.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { shades } from './shared/scales.js';
import { prefixed, scaled, TAILWIND_FONT_RULE } from './shared/values.js';

/** Tailwind CSS. Like its own scales, these are the same in the dark, where `dark:` picks a step. */
export function tailwind(options: BrandOptions): PresetInputs {
  return presetInputs(
    {
      name: 'tailwind',
      schemeAttribute: 'class',
      tokens: ({ primary, secondary, textRatio, radius, font }) => ({
        ...prefixed('color-primary-', shades(primary.brand, textRatio)),
        ...(secondary && prefixed('color-secondary-', shades(secondary.brand, textRatio))),
        'radius-xs': scaled(radius, 0.25, '0.25rem'),
        'radius-sm': scaled(radius, 0.5),
        'radius-md': scaled(radius, 0.75),
        'radius-lg': radius,
        'radius-xl': scaled(radius, 1.5),
        'radius-2xl': scaled(radius, 2),
        'radius-3xl': scaled(radius, 3),
        'radius-4xl': scaled(radius, 4),
        'font-sans': font,
      }),
      optionalRules: [TAILWIND_FONT_RULE],
    },
    options,
  );
}
