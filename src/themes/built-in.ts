import { warn } from '../core/errors.js';
import { readCatalog } from './catalog.js';

const plainTheme = (background: string, foreground: string): object => ({
  config: { browserThemeColor: background },
  vars: { background, foreground, button_radius: '0.5em' },
});

/** For a provider that has no themes, no tokens and no outer provider. */
export const BUILT_IN_CATALOG = readCatalog(
  { light: plainTheme('#ffffff', '#1b1b1f'), dark: plainTheme('#1b1b1f', '#f2f2f5') },
  warn,
);
