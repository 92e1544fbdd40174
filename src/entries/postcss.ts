export type { Palette } from '../plugins/palette/colors.js';
export { initThemify } from '../integrations/postcss/init-themify.js';
export type { ThemifyOptions } from '../integrations/postcss/options.js';
export { themify } from '../integrations/postcss/themify.js';
