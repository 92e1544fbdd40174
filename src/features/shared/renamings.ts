import type { Asset } from '../../core/asset.js';
import { onePer } from '../../core/cache.js';

/* What one feature tells another. No feature imports another, so each can be left out. */

declare module '../../style/config.js' {
  interface StyleConfig {
    /** The host is content too, and not only its root. */
    isPortal?: boolean;
  }
}

declare module '../../style/style.js' {
  interface Style {
    /** Takes the place of the theme's own fonts and images. */
    assets?: Asset[];
    /** The end of the names that have to differ from all of the page's. */
    nameSuffix?: string;
  }
}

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
