import { nativeSupport } from '../../features/native/theme-styler.js';
import { ThemeStyler as Styler } from '../../styler/theme-styler.js';

Styler.nativeSupport = nativeSupport;

/** The styler that the element wraps. A mere re-export would let bundlers skip the line above. */
export const ThemeStyler = Styler;
export type ThemeStyler = Pick<Styler, keyof Styler>;
