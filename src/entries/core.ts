export { ThemeError } from '../core/errors.js';
export type { Plugin } from '../core/template/plugin.js';
export type { Scheme } from '../core/template/slots.js';
export type { ThemeTokens, TokenValue } from '../core/tokens/flatten.js';
export {
  ThemeStyler,
  type RenderOptions,
  type ThemeStylerOptions,
} from '../styler/theme-styler.js';
