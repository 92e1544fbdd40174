export type { RenderedTheme, RenderThemeOptions } from '../server/options.js';
export { renderTheme } from '../server/render-theme.js';
export { themeScript, type ThemeScriptOptions } from '../server/theme-script.js';
