import '../integrations/frameworks/vue/tags.js';

export {
  ThemeProvider,
  type ThemeProviderProps,
} from '../integrations/frameworks/vue/theme-provider.js';
export {
  ThemeSwitcher,
  type ThemeSwitcherProps,
} from '../integrations/frameworks/vue/theme-switcher.js';
export { useTheme } from '../integrations/frameworks/vue/use-theme.js';
