export type { Palette } from '../palette/colors.js';
export { loadCSSVariablesFallback } from '../palette/legacy.js';
export { palette } from '../palette/plugin.js';
export { replaceColors, type ReplaceColorsOptions } from '../palette/replace-colors.js';
