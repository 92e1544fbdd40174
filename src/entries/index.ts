import { ThemeProviderElement, ThemeSwitcherElement } from './elements.js';

export * from './core.js';
export * from './elements.js';

ThemeProviderElement.define();
ThemeSwitcherElement.define();
