export type { RenderThemeOptions } from '../server/options.js';
export { renderTheme, type RenderedTheme } from '../server/render-theme.js';
export { themeScript, type ThemeScriptOptions } from '../server/theme-script.js';
