import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, parseColor, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { shades } from './shared/scales.js';
import { css, prefixed, scaled, TAILWIND_FONT_RULE, type Table } from './shared/values.js';

/** daisyUI darkens a hovered link, which in the dark makes it hard to read. */
const linkRule = (name: string): string => css`
  :where(.link-${name}:hover) {
    color: color-mix(in oklab, var(--color-${name}) 80%, light-dark(#000, #fff));
  }
`;

/** Without `data-theme`, daisyUI's plugin follows the system and its CSS file does not. */
const SYSTEM_RULE = css`
  @media (prefers-color-scheme: dark) {
    :where(:root:not([data-theme])) {
      --color-base-100: #1d232a;
      --color-base-200: #191e24;
      --color-base-300: #15191e;
      --color-base-content: #ecf9ff;
      color-scheme: dark;
    }
  }
`;

const fillRule = (name: string): string => css`:where(
  .btn-${name}:not(.btn-soft, .btn-outline, .btn-dash, .btn-ghost, .btn-link),
  .badge-${name}:not(.badge-soft, .badge-outline, .badge-dash),
  .step-${name},
  .bg-${name}.text-${name}-content
) {
  --color-${name}: var(--color-${name}-fill);
  --color-${name}-content: var(--color-${name}-fill-content);
}`;

/** It mixes in OKLab, 8% behind a soft button and 7% into a hovered one. This covers both in sRGB. */
const MIXED = 0.11;
const hovered = (fill: Color): Color => mix(fill, BLACK, MIXED);

/** The stock pink and teal are brand colours too, so they become a muted and a strong tone. */
function tokens(palette: Palette): Table {
  const { primary, secondary, isDark, textRatio, textOn, radius, font } = palette;
  const scale = shades(primary.brand, textRatio);
  const muted = mix(scale[isDark ? 300 : 700], parseColor(isDark ? '#c0c0c0' : '#4a4a4a'), 0.6);
  // daisyUI also writes text in a colour, so the fill has names of its own.
  const family = (text: Color, fill = text): Table => ({
    '': text,
    '-content': textOn(text, hovered(text)),
    '-fill': fill,
    '-fill-content': textOn(fill, hovered(fill)),
  });
  return {
    ...prefixed('color-primary', family(primary.text, primary.fill)),
    ...prefixed('color-secondary', family(secondary?.text ?? muted, secondary?.fill)),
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
      css: [...['primary', 'secondary', 'accent'].map(linkRule), SYSTEM_RULE].join('\n'),
      optionalRules: [TAILWIND_FONT_RULE],
      fillRules: ['primary', 'secondary'].map(fillRule),
      keep: 'color-*',
    },
    options,
  );
  return withModes(inputs, { light: '[data-theme=light]', dark: '[data-theme=dark]' });
}
