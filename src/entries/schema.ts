export { brandSchema } from '../authoring/schema/brand-schema.js';
export { checkTheme } from '../authoring/schema/check-theme.js';
export type { CheckedTheme, ThemeSchema, TokenRule } from '../authoring/schema/types.js';
