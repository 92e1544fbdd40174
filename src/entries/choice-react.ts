export { ThemeProvider, useTheme, type ThemeProviderProps } from '../integrations/choice/react.js';
