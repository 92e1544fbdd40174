import type { Context } from '@lit/context';
import type { ThemeState } from './events.js';

/** Gives @lit/context consumers the nearest provider's theme. */
export const themeContext = Symbol.for('theme-provider-element.theme') as unknown as Context<
  unknown,
  ThemeState
>;
