import { schemeOf } from '../../themes/catalog.js';
import { SYSTEM } from '../../themes/choice.js';
import type { Look } from '../provider/look.js';

/** A theme as the switcher shows it. */
export interface ThemeOption {
  name: string;
  label: string;
  icon: string;
}

const outline = (shapes: string): string =>
  `<svg viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">${shapes}</svg>`;

const ICONS = {
  light: outline(
    '<circle cx="12" cy="12" r="4"/><path d="M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M19 5l-1.4 1.4M6.4 17.6L5 19"/>',
  ),
  dark: outline('<path d="M10 3.5a9 9 0 1 0 10.5 10.5A8 8 0 0 1 10 3.5z"/>'),
  system: outline('<path d="M3 4h18v12H3zM12 16v4m-4 0h8"/>'),
  other: outline(
    '<circle cx="12" cy="12" r="9"/><path d="M12 3a9 9 0 0 1 0 18z" fill="currentColor"/>',
  ),
};

/** `humid_night` as "Humid Night". */
const titleOf = (name: string): string =>
  name.replace(/[_-]+/g, ' ').replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());

export const themeOptions = ({ catalog }: Look): ThemeOption[] =>
  [...catalog.themes].map(([name, own]) => ({
    name,
    // A label and an icon tell themes apart, so they are not inherited through `extends`.
    label: own.label ?? titleOf(name),
    icon: own.icon ?? ICONS[schemeOf(catalog, name) ?? 'other'],
  }));

export const systemOption = (label: string): ThemeOption => ({
  name: SYSTEM,
  label,
  icon: ICONS.system,
});
