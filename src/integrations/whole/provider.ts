import { ThemeProviderElement as Provider } from '../../provider/theme-provider-element.js';
import { axes } from '../../features/axes/feature.js';
import { diagnostics } from '../../features/diagnostics/feature.js';
import { files } from '../../features/files/feature.js';
import { isolate } from '../../features/isolate/feature.js';
import { native } from '../../features/native/feature.js';
import { portals } from '../../features/portals/feature.js';

Provider.use(files, axes, portals, native, isolate, diagnostics);

/** The provider with every feature. A mere re-export would let bundlers skip this module. */
export const ThemeProviderElement = Provider;
export type ThemeProviderElement = Provider;
