import { legible, reaches } from '../brand/legible.js';
import { toOklch } from '../brand/oklch.js';
import type { BrandOptions } from '../brand/options.js';
import { mix } from '../colors/adjust.js';
import { BLACK, formatColor, parseColor, WHITE, type Color } from '../colors/color.js';
import { withModes } from './shared/modes.js';
import { linkOf, type Accent, type Palette } from './shared/palette.js';
import { presetInputs, type PresetInputs } from './shared/preset.js';
import { tint } from './shared/tint.js';
import { prefixed, rgbChannels, scaled, withAlpha, type Table } from './shared/values.js';

/** The page and `--bs-tertiary-bg`. */
const SURFACES = { light: ['#fff', '#f8f9fa'], dark: ['#212529', '#2b3035'] };
/** `--bs-secondary-bg`, which lies behind a focused page link. */
const FOCUSED_SURFACE = { light: '#e9ecef', dark: '#343a40' };

/** A `var()` cannot reach into an image, so each scheme has images in its own colours. */
const icon = (path: string, width: number, color: Color): string =>
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='${path}' fill='none' stroke='%23${formatColor(color).slice(1)}' stroke-width='${width}' stroke-linecap='round' stroke-linejoin='round'/%3E%3C/svg%3E")`;
const DOT = 'M8 8h0';

/** Bootstrap's hovered links lie further from the page than its others. */
const hovered = (text: Color, { isDark }: Palette): Color => mix(text, isDark ? WHITE : BLACK, 0.2);

/** A theme colour with all that Bootstrap's Sass derives from it, by the ends of their names. */
function themeColor(
  { brand, fill, foreground, hover, border }: Accent,
  palette: Palette,
): Table & Record<'-text-emphasis' | '-bg-subtle', Color> {
  const { isDark, surfaces, readable, textRatio } = palette;
  const subtle = tint(brand, isDark ? [0.29, 0.27] : [0.935, 0.2]);
  // Pages put `.text-primary` on `.bg-primary-subtle`, and on `.bg-primary.bg-opacity-10`.
  const onSubtle = readable(border, ...surfaces, subtle);
  const text = readable(onSubtle, mix(surfaces[0]!, onSubtle, 0.12));
  const takesWhite = reaches(textRatio, WHITE);
  return {
    '': fill,
    '-rgb': rgbChannels(fill),
    '-text-emphasis': readable(tint(brand, isDark ? [0.81, 0.55] : [0.36, 0.6]), subtle),
    '-bg-subtle': subtle,
    '-border-subtle': tint(brand, isDark ? [0.43, 0.52] : [0.84, 0.42]),
    // Bootstrap has no variables for the rest.
    '-contrast': foreground,
    '-hover': hover,
    '-active': mix(hover, takesWhite(fill) ? BLACK : WHITE, 0.12),
    '-border': border,
    '-fill-rgb': rgbChannels(fill),
    '-text-rgb': rgbChannels(text),
    '-text-hover-rgb': rgbChannels(hovered(text, palette)),
    '-solid-rgb': rgbChannels(legible(toOklch(fill), 0, takesWhite)),
    '-close-filter': takesWhite(fill) ? 'invert(1)' : 'none',
  };
}

function tokens(palette: Palette): Table {
  const { primary, secondary, radius, font, isDark, readable } = palette;
  const main = themeColor(primary, palette);
  const link = readable(linkOf(primary, palette), main['-bg-subtle']);
  const focusedSurface = parseColor(FOCUSED_SURFACE[isDark ? 'dark' : 'light']);
  const linkHover = readable(hovered(link, palette), focusedSurface);
  return prefixed('bs-', {
    ...prefixed('primary', main),
    ...(secondary && prefixed('secondary', themeColor(secondary, palette))),
    'link-color': link,
    'link-color-rgb': rgbChannels(link),
    'link-hover-color': linkHover,
    'link-hover-color-rgb': rgbChannels(linkHover),
    'focus-ring-color': withAlpha(primary.border, 0.25),
    'icon-check': icon('M5 8.2l2.2 2.2L11.2 5.8', 2.4, primary.foreground),
    'icon-dash': icon('M5 8h6', 2.4, primary.foreground),
    'icon-radio': icon(DOT, 8, primary.foreground),
    'icon-switch': icon(DOT, 12, primary.foreground),
    'icon-switch-focus': icon(DOT, 12, primary.border),
    'icon-chevron': icon('M2.2 5.2L8 11l5.8-5.8', 1, main['-text-emphasis']),
    'border-radius': radius,
    'border-radius-sm': scaled(radius, 2 / 3),
    'border-radius-lg': scaled(radius, 4 / 3),
    'border-radius-xl': scaled(radius, 8 / 3),
    'border-radius-xxl': scaled(radius, 16 / 3),
    'body-font-family': font,
    'font-sans-serif': font,
  });
}

/** The classes that Bootstrap makes for each theme colour. It marks its helpers `!important`. */
const variantCss = (name: string, color = `--bs-${name}`): string => `
.btn-${name}, .btn-outline-${name} {
  --bs-btn-hover-color: var(${color}-contrast);
  --bs-btn-active-color: var(${color}-contrast);
  --bs-btn-border-color: var(${color}-border);
  --bs-btn-hover-border-color: var(${color}-border);
  --bs-btn-active-border-color: var(${color}-border);
  --bs-btn-disabled-border-color: var(${color}-border);
  --bs-btn-focus-shadow-rgb: var(${color}-text-rgb);
}
.btn-${name} {
  --bs-btn-color: var(${color}-contrast);
  --bs-btn-bg: var(${color});
  --bs-btn-hover-bg: var(${color}-hover);
  --bs-btn-active-bg: var(${color}-active);
  --bs-btn-disabled-color: var(${color}-contrast);
  --bs-btn-disabled-bg: var(${color});
}
.btn-outline-${name} {
  --bs-btn-color: rgb(var(${color}-text-rgb));
  --bs-btn-hover-bg: var(${color});
  --bs-btn-active-bg: var(${color});
  --bs-btn-disabled-color: rgb(var(${color}-text-rgb));
}
.table-${name} {
  --bs-table-color: var(--bs-emphasis-color);
  --bs-table-bg: var(${color}-bg-subtle);
  --bs-table-border-color: var(${color}-border-subtle);
  --bs-table-striped-color: var(--bs-emphasis-color);
  --bs-table-striped-bg: rgba(var(--bs-emphasis-color-rgb), 0.05);
  --bs-table-active-color: var(--bs-emphasis-color);
  --bs-table-active-bg: rgba(var(--bs-emphasis-color-rgb), 0.1);
  --bs-table-hover-color: var(--bs-emphasis-color);
  --bs-table-hover-bg: rgba(var(--bs-emphasis-color-rgb), 0.075);
}
.bg-${name} { ${color}-rgb: var(${color}-solid-rgb) }
.text-${name}, .link-${name} { ${color}-rgb: var(${color}-text-rgb) }
.text-bg-${name} { ${color}-rgb: var(${color}-fill-rgb); color: var(${color}-contrast) !important }
.text-bg-${name} .btn-close { filter: var(${color}-close-filter) }
.link-${name}:hover, .link-${name}:focus {
  color: rgba(var(${color}-text-hover-rgb), var(--bs-link-opacity, 1)) !important;
  text-decoration-color: rgba(var(${color}-text-hover-rgb), var(--bs-link-underline-opacity, 1)) !important;
}`;

const RING = '0 0 0 var(--bs-focus-ring-width) var(--bs-focus-ring-color)';
/** These rules come after Bootstrap's, and must leave a validated field its green or red. */
const PLAIN = ':where(:not(.is-valid, .is-invalid, .was-validated :is(:valid, :invalid)))';

/** A browser drops a whole rule for another's pseudo-element, so each gets rules of its own. */
const rangeCss = (thumb: string): string => `
.form-range:where(:enabled)${thumb} { background-color: var(--bs-primary-border) }
.form-range:where(:enabled)${thumb}:active { background-color: var(--bs-primary-border-subtle) }
.form-range:focus${thumb} { box-shadow: 0 0 0 1px var(--bs-body-bg), ${RING} }`;

/** A scoped provider stands for `body`. On a whole page, that rule yields to every other. */
const componentCss = (): string => `:where(body) {
  color: var(--bs-body-color);
  background-color: var(--bs-body-bg);
  font-family: var(--bs-body-font-family);
}
:is(.form-control, .form-select, .form-check-input):focus${PLAIN} {
  border-color: var(--bs-primary-border);
  box-shadow: ${RING};
}
.form-check-input:checked${PLAIN} {
  background-color: var(--bs-primary);
  border-color: var(--bs-primary-border);
}
.form-check-input:checked[type=checkbox]${PLAIN} { --bs-form-check-bg-image: var(--bs-icon-check) }
.form-check-input:checked[type=radio]${PLAIN} { --bs-form-check-bg-image: var(--bs-icon-radio) }
.form-check-input[type=checkbox]:indeterminate {
  background-color: var(--bs-primary);
  --bs-form-check-bg-image: var(--bs-icon-dash);
}
.form-check-input[type=checkbox]:indeterminate:where(:not(.was-validated *)) { border-color: var(--bs-primary-border) }
.form-switch .form-check-input:focus:where(:not(:checked)) { --bs-form-switch-bg: var(--bs-icon-switch-focus) }
.form-switch .form-check-input:checked${PLAIN} { --bs-form-switch-bg: var(--bs-icon-switch) }
.btn-link { --bs-btn-focus-shadow-rgb: var(--bs-link-color-rgb) }
.btn-close { --bs-btn-close-focus-shadow: ${RING} }
.dropdown-menu, .dropdown-menu-dark {
  --bs-dropdown-link-active-color: var(--bs-primary-contrast);
  --bs-dropdown-link-active-bg: var(--bs-primary);
}
.nav-link:focus-visible { box-shadow: ${RING} }
.nav-pills {
  --bs-nav-pills-link-active-color: var(--bs-primary-contrast);
  --bs-nav-pills-link-active-bg: var(--bs-primary);
}
.accordion {
  --bs-accordion-btn-active-icon: var(--bs-icon-chevron);
  --bs-accordion-btn-focus-box-shadow: ${RING};
}
.accordion-button:is([data-bs-theme=dark] *)::after {
  --bs-accordion-btn-icon: var(--bs-icon-chevron);
  --bs-accordion-btn-active-icon: var(--bs-icon-chevron);
}
.pagination {
  --bs-pagination-focus-box-shadow: ${RING};
  --bs-pagination-active-color: var(--bs-primary-contrast);
  --bs-pagination-active-bg: var(--bs-primary);
  --bs-pagination-active-border-color: var(--bs-primary-border);
}
.progress, .progress-stacked {
  --bs-progress-bar-color: var(--bs-primary-contrast);
  --bs-progress-bar-bg: var(--bs-primary);
}
.progress-bar:where([class*=bg-]) { --bs-progress-bar-color: #fff }
.list-group {
  --bs-list-group-active-color: var(--bs-primary-contrast);
  --bs-list-group-active-bg: var(--bs-primary);
  --bs-list-group-active-border-color: var(--bs-primary-border);
}${rangeCss('::-webkit-slider-thumb')}${rangeCss('::-moz-range-thumb')}${variantCss('primary')}`;

/** Bootstrap 5.3. Its greys and its colours for success, danger and so on stay as they are. */
export function bootstrap(options: BrandOptions): PresetInputs {
  const inputs = presetInputs(
    {
      name: 'bootstrap',
      schemeAttribute: 'data-bs-theme',
      keep: 'bs-*',
      fill: 'text',
      surfaces: SURFACES,
      tokens,
      css: componentCss(),
    },
    options,
  );
  const { light, dark } = inputs.themes;
  if (light['bs-secondary']) inputs.css += variantCss('secondary');
  // Pages put white text on `.bg-primary` and make it a dark navbar, so it is the same in the dark.
  for (const name of ['bs-primary-solid-rgb', 'bs-secondary-solid-rgb']) {
    if (light[name]) dark[name] = light[name];
  }
  return withModes(inputs, { light: '[data-bs-theme=light]', dark: '[data-bs-theme=dark]' });
}
