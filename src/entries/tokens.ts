export { fromDesignTokens } from '../design-tokens/from-design-tokens.js';
