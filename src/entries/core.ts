export { ThemeError } from '../core/errors.js';
export type { Plugin } from '../core/template/plugin.js';
export type { Scheme } from '../core/scheme.js';
export type { ThemeTokens, TokenValue } from '../core/tokens/flatten.js';
export { ThemeStyler } from '../integrations/whole/theme-styler.js';
export type { RenderOptions, ThemeStylerOptions } from '../styler/theme-styler.js';
