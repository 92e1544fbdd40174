import '../integrations/frameworks/react/tags.js';

export {
  ThemeProvider,
  type ThemeProviderProps,
} from '../integrations/frameworks/react/theme-provider.js';
export {
  ThemeSwitcher,
  type ThemeSwitcherProps,
} from '../integrations/frameworks/react/theme-switcher.js';
export { useTheme } from '../integrations/frameworks/react/use-theme.js';
