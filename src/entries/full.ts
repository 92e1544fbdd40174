import { defaultPlugins } from '../core/template/plugin.js';
import { expressions } from './expressions.js';
import { palette } from './palette.js';

export * from './brand.js';
export * from './colors.js';
export * from './expressions.js';
export * from './index.js';
export * from './libraries.js';
export * from './palette.js';
export * from './schema.js';
export * from './tokens.js';

// Elements that are already on the page first update after this script has run.
defaultPlugins.push(expressions(), palette());
