import { onePer } from '../../core/cache.js';

/* `native` and `isolate` tell `diagnostics` here what they rename, since no feature imports another. */

/** Names that were changed in the stylesheet, and that a `style` attribute may still use. */
export interface Renaming {
  /** The same for the same names. */
  key: string;
  /** Where such names stand. */
  properties: string[];
  isRenamed(name: string): boolean;
}

/** By the feature that renames. */
export const renamingsOf = onePer<object, Record<string, Renaming>>(() => ({}));
