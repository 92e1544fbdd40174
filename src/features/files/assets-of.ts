import type { Asset } from '../../core/asset.js';
import type { Look } from '../../style/state.js';

/** The fonts and images to load for a look. */
export const assetsOf = ({ theme, style }: Look): Asset[] => style.assets ?? theme.assets;
