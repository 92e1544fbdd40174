export type { TokenThemesWithAxes } from '../authoring/design-tokens/axes/read-axes.js';
export type { TokenAxis } from '../authoring/design-tokens/axes/write-axis.js';
export { fromDesignTokens } from '../authoring/design-tokens/from-design-tokens.js';
export type { DesignTokenOptions } from '../authoring/design-tokens/reading.js';
export type { TokenThemes } from '../authoring/design-tokens/read-theme.js';
export {
  themesFromTokens,
  type TokenThemesOptions,
} from '../authoring/design-tokens/themes-from-tokens.js';
