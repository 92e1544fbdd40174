import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK } from '../colors/color.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { fontRule } from './shared/tailwind-font.js';
import { scaled } from './shared/values.js';

/**
 * daisyUI darkens a hovered link, which in the dark makes it hard to read. And without `data-theme`
 * its plugin follows the system while its CSS file does not, so the first rule makes the two agree.
 */
const CSS = `@media (prefers-color-scheme:dark){
:where(:root:not([data-theme])){--color-base-100:#1d232a;--color-base-200:#191e24;--color-base-300:#15191e;--color-base-content:#ecf9ff;color-scheme:dark}
.link-primary:hover{color:color-mix(in oklab,var(--color-primary) 80%,#fff)}
.link-secondary:hover{color:color-mix(in oklab,var(--color-secondary) 80%,#fff)}
.link-accent:hover{color:color-mix(in oklab,var(--color-accent) 80%,#fff)}
}`;

/** daisyUI 5. Its stock pink and teal are brand colours too, so they become tones of the brand. */
export const daisyui = (options: BrandOptions): PresetInputs =>
  presetInputs(
    {
      name: 'daisyui',
      schemeAttribute: 'data-theme',
      fill: 'text',
      surfaces: { light: ['#ffffff', '#f8f8f8'], dark: ['#1d232a', '#191e24'] },
      // It mixes in OKLab: 8% of the colour behind a soft button, and 7% of black into a hovered one.
      wash: 0.11,
      states: (fill) => [mix(fill, BLACK, 0.11)],
      tokens({ primary, secondary, roles, textOn, radius, font }) {
        const muted = mix(primary.fill, roles.foreground, 0.3);
        const second = secondary?.fill ?? mix(muted, roles['muted-foreground'], 0.5);
        return {
          'color-primary': primary.fill,
          'color-primary-content': primary.foreground,
          'color-secondary': second,
          'color-secondary-content':
            secondary?.foreground ?? textOn(second, mix(second, BLACK, 0.11)),
          'color-accent': roles['accent-foreground'],
          'color-accent-content': roles.accent,
          'radius-field': radius,
          'radius-selector': scaled(radius, 1, '0.5rem'),
          'radius-box': scaled(radius, 2, '1.5rem'),
          'font-sans': font,
        };
      },
      css: CSS + fontRule(options),
    },
    options,
  );
