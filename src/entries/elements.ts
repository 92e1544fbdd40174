export { ThemeProviderElement } from '../integrations/whole/provider.js';
export {
  currentTheme,
  setTheme,
  themeContext,
  ThemeSwitcherElement,
  type ThemeChangeEvent,
  type ThemeDefinition,
  type ThemeErrorEvent,
  type ThemeInput,
  type Themes,
  type ThemeState,
} from './lite.js';
