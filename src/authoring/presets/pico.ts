import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, WHITE, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import { linkOf, type Accent, type Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { css, cssColor, prefixed, withAlpha, type Table } from './shared/values.js';

/**
 * Pico sets the first four only at the root, which a scoped provider is not. It has white for
 * whatever lies on a fill. And it follows the system where there is no `data-theme`.
 */
const CSS = css`
  :where(:host) {
    color: var(--pico-color);
    background-color: var(--pico-background-color);
    font-family: var(--pico-font-family);
    --pico-group-box-shadow-focus-with-button: 0 0 0 var(--pico-outline-width)
      var(--pico-primary-focus);
  }
  :where([role='switch']:checked:not([aria-invalid])) {
    --pico-switch-color: var(--pico-primary-inverse);
  }
  [aria-busy='true']:is(button, [role='button']):not(.outline):not(.contrast)::before,
  details summary[role='button']:not(.outline):not(.contrast)::after {
    filter: var(--pico-icon-filter);
  }
  :where(.secondary, [type='reset']) {
    --pico-icon-filter: var(--pico-secondary-icon-filter);
  }
  [type='checkbox']:where(:not([role='switch'])) {
    border-radius: min(var(--pico-border-radius), 0.35em);
  }
  @media (prefers-color-scheme: dark) {
    :where(:root:not([data-theme])) {
      color-scheme: dark;
    }
  }
`;

const icon = (path: string, color: Color): string =>
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='${cssColor(color)}' stroke-width='4' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='${path}'/%3E%3C/svg%3E")`;

const filterTo = (color: Color): string => `brightness(0) invert(${color === WHITE ? 1 : 0})`;

function family(name: string, accent: Accent, palette: Palette): Table {
  const link = linkOf(accent, palette);
  const hoveredLink = mix(link, palette.isDark ? WHITE : BLACK, 0.25);
  return prefixed(`pico-${name}`, {
    '': link,
    '-underline': withAlpha(link, 0.5),
    '-hover': hoveredLink,
    '-hover-underline': hoveredLink,
    '-background': accent.fill,
    '-border': accent.border,
    '-hover-background': accent.hover,
    '-hover-border': accent.border === accent.fill ? accent.hover : accent.border,
    '-focus': withAlpha(accent.border, 0.5),
    '-inverse': accent.foreground,
  });
}

function tokens(palette: Palette): Table {
  const { primary, secondary, surfaces, isDark, radius, font } = palette;
  return {
    ...family('primary', primary, palette),
    ...(secondary && family('secondary', secondary, palette)),
    'pico-text-selection-color': withAlpha(primary.border, 0.25),
    'pico-mark-background-color': isDark
      ? mix(surfaces[0]!, primary.border, 0.3)
      : 'rgb(253, 231, 192)',
    'pico-icon-checkbox': icon('M20 6 9 17l-5-5', primary.foreground),
    'pico-icon-minus': icon('M5 12h14', primary.foreground),
    'pico-icon-filter': filterTo(primary.foreground),
    'pico-secondary-icon-filter': filterTo(secondary?.foreground ?? WHITE),
    'pico-border-radius': radius,
    'pico-font-family': font,
  };
}

/** Pico CSS 2. */
export function pico(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'pico',
      schemeAttribute: 'data-theme',
      surfaces: { light: ['#ffffff', '#fbfcfc'], dark: ['#13171f', '#1c212c'] },
      tokens,
      css: CSS,
      keep: 'pico-*',
    },
    options,
  );
  return withModes(inputs, { light: '[data-theme=light]', dark: '[data-theme=dark]' });
}
