import type { Catalog } from './catalog.js';
import { EMPTY_THEME, type Theme } from './definition.js';

const plainTheme = (background: string, foreground: string): Theme => ({
  ...EMPTY_THEME,
  themeColor: background,
  defaults: new Map(Object.entries({ background, foreground, button_radius: '0.5em' })),
});

/** For a provider that has no themes, no tokens and no outer provider. */
export const BUILT_IN_CATALOG: Catalog = {
  themes: new Map([
    ['light', plainTheme('#ffffff', '#1b1b1f')],
    ['dark', plainTheme('#1b1b1f', '#f2f2f5')],
  ]),
  pair: {},
};
