import type { ThemeEditorElement } from '../../../editor/theme-editor-element.js';
import type { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import type { ThemeSwitcherElement } from '../../../switcher/theme-switcher-element.js';
import type { ThemeListeners } from '../binding.js';
import type { EditorProperties, ProviderProperties, SwitcherProperties } from '../properties.js';
import type { Component } from './component.js';

declare module 'vue' {
  interface GlobalComponents {
    'theme-editor': Component<
      ThemeEditorElement,
      EditorProperties & Pick<ThemeListeners, 'onThemeError'>
    >;
    'theme-provider': Component<ThemeProviderElement, ProviderProperties & ThemeListeners>;
    'theme-switcher': Component<ThemeSwitcherElement, SwitcherProperties>;
  }
}
