import { nativeSupport } from '../../features/native/theme-styler.js';
import { ThemeStyler as Styler } from '../../styler/theme-styler.js';

Styler.nativeSupport = nativeSupport;

/** The styler that the element wraps, with `native`. A mere re-export would let bundlers skip this module. */
export const ThemeStyler = Styler;
export type ThemeStyler = Pick<Styler, keyof Styler>;
