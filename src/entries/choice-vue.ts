export { ThemeProvider, useTheme, type ThemeProviderProps } from '../integrations/choice/vue.js';
