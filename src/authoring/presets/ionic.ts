import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, parseColor, WHITE, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import type { Accent, Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { css, cssColor, prefixed, rgbChannels, type Table } from './shared/values.js';

const shadeOf = (color: Color): Color => mix(color, BLACK, 0.12);
const tintOf = (color: Color): Color => mix(color, WHITE, 0.1);

const variables = (base: Color, contrast: Color, shade = shadeOf(base)): Table => ({
  '': base,
  '-rgb': rgbChannels(base),
  '-contrast': contrast,
  '-contrast-rgb': rgbChannels(contrast),
  '-shade': shade,
  '-tint': tintOf(base),
});

function colors({ isDark, surfaces, readable, textOn }: Palette, accent: Accent): Table {
  const base = readable(accent.border, ...surfaces);
  // The shade is also text, on a chip and on a solid field that has the focus.
  const field = parseColor(isDark ? '#363636' : '#d9d9d9');
  const shade = readable(shadeOf(base), field, mix(surfaces[0]!, base, 0.16));
  return variables(base, textOn(base, shade, tintOf(base)), shade);
}

function tokens(palette: Palette): Table {
  const { primary, secondary, radius, font } = palette;
  const family = (accent: Accent): Table => ({
    ...colors(palette, accent),
    ...prefixed('-fill', variables(accent.fill, accent.foreground)),
  });
  return prefixed('ion-', {
    ...prefixed('color-primary', family(primary)),
    ...(secondary && prefixed('color-secondary', family(secondary))),
    'border-radius': radius,
    'font-family': font,
  });
}

/**
 * Ionic's dark surfaces need its class `md` or `ios`, which `<html>` has and a provider does not. So
 * a dark provider gets those of `md` here, and a light one on a dark page gets the defaults back.
 */
function surfaceRules(): string {
  const page = parseColor('#121212');
  const surfaces = [
    ['background-color', '#121212'],
    ['background-color-rgb', rgbChannels(page)],
    ['text-color', '#fff'],
    ['text-color-rgb', rgbChannels(WHITE)],
    ['item-background', '#1e1e1e'],
    ['card-background', '#1e1e1e'],
    ['toolbar-background', '#1f1f1f'],
    ['tab-bar-background', '#1f1f1f'],
    ['tab-bar-background-focused', '#353535'],
  ];
  for (let step = 50; step < 1000; step += 50) {
    surfaces.push(
      [`background-color-step-${step}`, cssColor(mix(page, WHITE, step / 1000))],
      [`text-color-step-${step}`, cssColor(mix(WHITE, page, step / 1000))],
    );
  }
  const declare = (value?: string): string =>
    surfaces.map(([name, dark]) => `--ion-${name}: ${value ?? dark}`).join('; ');
  return css`
    :where(:root.ion-palette-dark:not(.md, .ios)) {
      ${declare()}
    }
    :host-context(.ion-palette-dark):not(.ion-palette-dark) {
      ${declare('initial')}
    }
    :where(body) {
      color: var(--ion-text-color, #000);
      background-color: var(--ion-background-color, #fff);
    }
  `;
}

/** Gives the exact fill to the components that have no text in that colour. */
function fillRule(name: string): string {
  const declarations = Object.keys(variables(BLACK, WHITE)).map(
    (part) => `--ion-color-${name}${part}: var(--ion-color-${name}-fill${part})`,
  );
  return css`
    :where(ion-button.button-solid, ion-fab-button, ion-badge, ion-toolbar.ion-color-${name}) {
      ${declarations.join('; ')}
    }
  `;
}

const OPTIONAL_RULES = [
  css`
    :is(.input-fill-solid, .textarea-fill-solid, .select-fill-solid):not(.ion-color) {
      --highlight-color-focused: var(--ion-color-primary-shade);
    }
  `,
  // Ionic has no variable for its radii, so each component is given its own.
  css`
    :where(ion-button:not(.button-round, .button-full), ion-toast) {
      --border-radius: var(--ion-border-radius);
    }
  `,
  // These have no shadow root, so the rule has to be more specific than Ionic's own.
  css`
    :is(ion-input, ion-textarea, ion-select)[class*='-fill-']:not([class*='shape-round']),
    ion-searchbar[class] {
      --border-radius: min(var(--ion-border-radius), 28px);
    }
  `,
  ':where(ion-card) { border-radius: min(var(--ion-border-radius), 24px) }',
  ':where(body) { font-family: var(--ion-font-family) }',
];

/** Ionic 9, in both of its modes. */
export function ionic(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'ionic',
      schemeAttribute: 'class',
      attributeValues: { light: '', dark: 'ion-palette-dark' },
      fill: 'text',
      // The second of each is a toolbar or a picker, under the tint of a clear button that is pressed.
      surfaces: { light: ['#fff', '#e2e2e2'], dark: ['#121212', '#383838'] },
      states: (fill) => [shadeOf(fill), tintOf(fill)],
      css: surfaceRules(),
      tokens,
      optionalRules: OPTIONAL_RULES,
      fillRules: ['primary', 'secondary'].map(fillRule),
    },
    options,
  );
  return withModes(inputs, { dark: '.ion-palette-dark' });
}
