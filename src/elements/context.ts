import { createContext } from '@lit/context';
import type { ThemeState } from './events.js';

/** Gives @lit/context consumers the nearest provider's theme. */
export const themeContext = createContext<ThemeState>(Symbol.for('theme-provider-element.theme'));
