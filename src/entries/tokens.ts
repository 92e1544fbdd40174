export { fromDesignTokens } from '../authoring/design-tokens/from-design-tokens.js';
