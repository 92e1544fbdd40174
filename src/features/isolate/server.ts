import type { Look } from '../../style/state.js';
import { unwantedProperties } from './properties.js';
import { boundaryOf, resetCss } from './reset.js';
import { isIsolated } from './style.js';

/** The page's CSS is not known on a server, so any of the widget's custom properties may be set by it. */
export function serverReset(host: string, look: Look): string {
  if (!isIsolated(look.input)) return '';
  return resetCss(host, boundaryOf(look.input), {
    layers: [],
    pseudoElements: [],
    inheritedProperties: unwantedProperties(look),
    setProperties: look.style.assembly.customProperties!,
  });
}
