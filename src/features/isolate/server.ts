import type { ProviderState } from '../../style/state.js';
import { boundaryOf, resetCss, unwantedProperties } from './reset.js';
import { isIsolated } from './style.js';

/** The page's CSS is not known on a server, so any of the widget's custom properties may be set by it. */
export function serverReset(host: string, state: ProviderState): string {
  if (!isIsolated(state.config)) return '';
  return resetCss(host, boundaryOf(state.config), {
    layers: [],
    pseudoElements: [],
    // A token counts as unwanted too, because another theme or value of an axis may lack it.
    inheritedProperties: unwantedProperties({
      ...state,
      style: { ...state.style, tokens: new Map() },
    }),
    setProperties: state.style.compiled.customProperties!,
  });
}
