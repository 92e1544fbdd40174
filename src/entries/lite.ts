import type { ThemeProviderElement } from '../provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../switcher/theme-switcher-element.js';

export { themeContext } from '../provider/lit-context.js';
export { currentTheme, setTheme } from '../provider/nesting.js';
export type { ThemeChangeEvent, ThemeErrorEvent, ThemeState } from '../provider/events.js';
export type { Feature } from '../provider/features.js';
export { ThemeProviderElement } from '../provider/theme-provider-element.js';
export { ThemeSwitcherElement } from '../switcher/theme-switcher-element.js';
export { axes } from '../features/axes/feature.js';
export { diagnostics } from '../features/diagnostics/feature.js';
export { files } from '../features/files/feature.js';
export { isolate } from '../features/isolate/feature.js';
export { native } from '../features/native/feature.js';
export { portals } from '../features/portals/feature.js';
export type { Themes } from '../themes/named-themes.js';
export type { ThemeInput } from '../themes/theme-input.js';
export type { ThemeDefinition } from '../themes/theme.js';

declare global {
  interface HTMLElementTagNameMap {
    'theme-provider': ThemeProviderElement;
    'theme-switcher': ThemeSwitcherElement;
  }
}
