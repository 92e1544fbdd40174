export {
  CSSProcessor,
  type CSSProcessorOptions,
  type OverrideProcessor,
} from '../plugins/expressions/css-processor.js';
export { expressions, type ExpressionsOptions } from '../plugins/expressions/plugin.js';
export { ThemeRegistry } from '../plugins/expressions/theme-registry.js';
export { Theme, type ThemeOptions } from '../plugins/expressions/theme.js';
export type {
  APIFunction,
  CSSOverride,
  ThemeData,
  ThemeInfo,
} from '../plugins/expressions/types.js';
