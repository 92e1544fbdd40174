import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../../../switcher/theme-switcher-element.js';
import type { ThemeListeners } from '../binding.js';
import type { ProviderProperties, SwitcherProperties } from '../properties.js';
import type { Component } from './component.js';

declare module 'vue' {
  interface GlobalComponents {
    'theme-provider': Component<ThemeProviderElement, ProviderProperties & ThemeListeners>;
    'theme-switcher': Component<ThemeSwitcherElement, SwitcherProperties>;
  }
}
