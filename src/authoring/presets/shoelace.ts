import type { BrandOptions } from '../brand/options.js';
import { withModes } from './shared/modes.js';
import type { Accent, Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { shades } from './shared/scales.js';
import { css, prefixed, scaled, withAlpha, type Table } from './shared/values.js';

/** Shoelace uses 600 at rest and 500 under the pointer, both as text and under `neutral-0`. */
function scale({ isDark, textRatio, surfaces, primary, readable }: Palette): Table {
  const shade = shades(primary.brand, textRatio);
  const [wash, pressed] = isDark ? [shade[900], shade[800]] : [shade[50], shade[100]];
  return {
    50: wash,
    100: pressed,
    200: shade[isDark ? 700 : 200],
    300: shade[isDark ? 600 : 300],
    400: shade[isDark ? 500 : 400],
    500: readable(primary.hover, ...surfaces),
    600: readable(primary.border, ...surfaces),
    700: readable(shade[isDark ? 300 : 700], pressed),
    800: readable(shade[isDark ? 200 : 800], pressed),
    900: shade[isDark ? 100 : 900],
    950: shade[isDark ? 50 : 950],
  };
}

const solid = (accent?: Accent): Table => ({
  fill: accent?.fill,
  hover: accent?.hover,
  foreground: accent?.foreground,
});

/** The text on every fill is `neutral-0`, so another fill can only be set on the components. */
function solidRule(variant: string, name: string): string {
  const solids = `:where(sl-button:not([outline]), sl-badge):where([variant=${variant}])`;
  return css`
    ${solids} {
      --sl-color-${variant}-600: var(--sl-color-${name}-fill);
      --sl-color-${variant}-500: var(--sl-color-${name}-hover);
    }
    ${solids}::part(base) {
      color: var(--sl-color-${name}-foreground);
    }
  `;
}

/** Shoelace 2. It has no secondary variant, so that colour goes to neutral buttons and badges. */
export function shoelace(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'shoelace',
      schemeAttribute: 'class',
      attributeValues: { light: 'sl-theme-light', dark: 'sl-theme-dark' },
      fill: 'text',
      surfaces: { light: ['#fff', '#f4f4f5'], dark: ['#1a1a1e', '#2c2c31'] },
      css: css`
        :where(body) {
          color: var(--sl-color-neutral-900, CanvasText);
          background-color: var(--sl-color-neutral-0, Canvas);
        }
      `,
      optionalRules: [
        solidRule('neutral', 'secondary'),
        ':where(body) { font-family: var(--sl-font-sans) }',
      ],
      fillRules: [solidRule('primary', 'primary')],
      tokens: (palette) => {
        const { primary, secondary, radius, font } = palette;
        return prefixed('sl-', {
          ...prefixed('color-primary-', scale(palette)),
          ...prefixed('color-primary-', solid(primary)),
          ...prefixed('color-secondary-', solid(secondary)),
          'input-focus-ring-color': withAlpha(primary.border, 0.4),
          'border-radius-small': scaled(radius, 0.75, '0.375rem'),
          'border-radius-medium': scaled(radius, 1, '1.5rem'),
          'border-radius-large': scaled(radius, 2, '1.5rem'),
          'border-radius-x-large': scaled(radius, 4, '2rem'),
          'font-sans': font,
        });
      },
    },
    options,
  );
  return withModes(inputs, { light: '.sl-theme-light', dark: '.sl-theme-dark' });
}
