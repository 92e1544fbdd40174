import type { ThemeProviderElement } from '../elements/provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../elements/switcher/theme-switcher-element.js';

export { themeContext } from '../elements/context.js';
export { currentTheme, setTheme } from '../elements/current-theme.js';
export type { ThemeChangeEvent, ThemeErrorEvent, ThemeState } from '../elements/events.js';
export type { Feature } from '../elements/provider/feature.js';
export { ThemeProviderElement } from '../elements/provider/theme-provider-element.js';
export { ThemeSwitcherElement } from '../elements/switcher/theme-switcher-element.js';
export { axes } from '../features/axes/feature.js';
export { diagnostics } from '../features/diagnostics/feature.js';
export { files } from '../features/files/feature.js';
export { isolate } from '../features/isolate/feature.js';
export { native } from '../features/native/feature.js';
export { portals } from '../features/portals/feature.js';
export type { Themes } from '../themes/catalog.js';
export type { ThemeInput } from '../themes/theme-input.js';
export type { ThemeDefinition } from '../themes/definition.js';

declare global {
  interface HTMLElementTagNameMap {
    'theme-provider': ThemeProviderElement;
    'theme-switcher': ThemeSwitcherElement;
  }
}
