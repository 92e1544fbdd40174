export type { RenderedTheme, RenderThemeOptions } from '../integrations/server/options.js';
export { renderTheme } from '../integrations/server/render-theme.js';
export { themeScript, type ThemeScriptOptions } from '../integrations/server/theme-script.js';
