export type { Palette } from '../palette/colors.js';
export { initThemify } from '../postcss/init-themify.js';
export type { ThemifyOptions } from '../postcss/options.js';
export { themify } from '../postcss/themify.js';
