export { blacken, darken, lighten } from '../colors/adjust.js';
export { contrast, readable } from '../colors/contrast.js';
export { generateColors, type ColorConfig, type ColorRecipe } from '../colors/generate-colors.js';
