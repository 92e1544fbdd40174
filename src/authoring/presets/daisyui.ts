import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, parseColor, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Palette } from './shared/palette.js';
import { withOptionalRules } from './shared/optional-rules.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { shades } from './shared/scales.js';
import { scaled, type Table } from './shared/values.js';

/**
 * daisyUI darkens a hovered link, which in the dark makes it hard to read. And without `data-theme`
 * its plugin follows the system while its CSS file does not, so the last rule makes the two agree.
 */
const CSS = `:where(.link-primary:hover){color:color-mix(in oklab,var(--color-primary) 80%,light-dark(#000,#fff))}
:where(.link-secondary:hover){color:color-mix(in oklab,var(--color-secondary) 80%,light-dark(#000,#fff))}
:where(.link-accent:hover){color:color-mix(in oklab,var(--color-accent) 80%,light-dark(#000,#fff))}
@media (prefers-color-scheme:dark){:where(:root:not([data-theme])){--color-base-100:#1d232a;--color-base-200:#191e24;--color-base-300:#15191e;--color-base-content:#ecf9ff;color-scheme:dark}}`;

/** It mixes in OKLab, 8% behind a soft button and 7% into a hovered one. This covers both in sRGB. */
const MIXED = 0.11;
const hovered = (fill: Color): Color => mix(fill, BLACK, MIXED);

/** The stock pink and teal are brand colours too, so they become a muted and a strong tone. */
function tokens({ primary, secondary, isDark, textRatio, textOn, radius, font }: Palette): Table {
  const scale = shades(primary.brand, textRatio);
  const muted = mix(scale[isDark ? 300 : 700], parseColor(isDark ? '#c0c0c0' : '#4a4a4a'), 0.6);
  return {
    'color-primary': primary.fill,
    'color-primary-content': primary.foreground,
    'color-secondary': secondary?.fill ?? muted,
    'color-secondary-content': secondary?.foreground ?? textOn(muted, hovered(muted)),
    'color-accent': scale[isDark ? 100 : 900],
    'color-accent-content': scale[isDark ? 950 : 50],
    'radius-field': radius,
    'radius-selector': scaled(radius, 1, '0.5rem'),
    'radius-box': scaled(radius, 2, '1.5rem'),
    'font-sans': font,
  };
}

/** daisyUI 5. */
export function daisyui(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'daisyui',
      schemeAttribute: 'data-theme',
      fill: 'text',
      surfaces: { light: ['#ffffff', '#f8f8f8'], dark: ['#1d232a', '#191e24'] },
      wash: MIXED,
      states: (fill) => [hovered(fill)],
      tokens,
      css: CSS,
      keep: 'color-*',
    },
    options,
  );
  // Tailwind reads the font only at the root, which a scoped provider is not.
  return withOptionalRules(
    withModes(inputs, { light: '[data-theme=light]', dark: '[data-theme=dark]' }),
    [':host{font-family:var(--font-sans)}'],
  );
}
