import type { BrandOptions } from '../../brand/options.js';

/**
 * Tailwind reads `font-sans` only at the root, and before version 4 not at all. Without a font of
 * ours there is no rule, as that property may then be undefined.
 */
export const fontRule = (options: BrandOptions): string =>
  options?.font ? ':host{font-family:var(--font-sans)}' : '';
