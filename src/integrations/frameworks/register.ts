import { ThemeProviderElement } from '../../elements/provider/theme-provider-element.js';
import { ThemeSwitcherElement } from '../../elements/switcher/theme-switcher-element.js';

/** The components call this. An import must not: it may be only for the types. */
export function registerElements(): void {
  ThemeProviderElement.define();
  ThemeSwitcherElement.define();
}
