export {
  fromDesignTokens,
  type DesignTokenOptions,
} from '../authoring/design-tokens/from-design-tokens.js';
export {
  themesFromTokens,
  type TokenThemes,
  type TokenThemesOptions,
} from '../authoring/design-tokens/themes-from-tokens.js';
