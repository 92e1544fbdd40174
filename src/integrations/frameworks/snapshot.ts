import type { ResolvedAxes } from '../../choice/names.js';
import type { ThemeState } from '../../provider/events.js';

/** What `useTheme` tells of a provider. What only a browser can know is unset on a server. */
export interface ThemeSnapshot extends ThemeState {
  /** The names of the themes on offer. */
  themeNames: readonly string[];
}

export const NO_AXES: ResolvedAxes = Object.freeze({});
