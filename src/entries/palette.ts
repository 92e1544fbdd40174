export type { Palette } from '../plugins/palette/colors.js';
export { loadCSSVariablesFallback } from '../plugins/palette/legacy.js';
export { palette } from '../plugins/palette/plugin.js';
export { replaceColors, type ReplaceColorsOptions } from '../plugins/palette/replace-colors.js';
