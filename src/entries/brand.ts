export {
  createThemes,
  type BrandOptions,
  type BrandTokens,
} from '../authoring/brand/create-themes.js';
