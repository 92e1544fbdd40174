export {
  CSSProcessor,
  type CSSProcessorOptions,
  type OverrideProcessor,
} from '../expressions/css-processor.js';
export { expressions, type ExpressionsOptions } from '../expressions/plugin.js';
export { ThemeRegistry } from '../expressions/theme-registry.js';
export { Theme, type ThemeOptions } from '../expressions/theme.js';
export type { APIFunction, CSSOverride, ThemeData, ThemeInfo } from '../expressions/types.js';
