export { blacken, darken, lighten } from '../authoring/colors/adjust.js';
export { contrast, readable } from '../authoring/colors/contrast.js';
export {
  generateColors,
  type ColorConfig,
  type ColorRecipe,
} from '../authoring/colors/generate-colors.js';
