import { quote } from '../../core/syntax/characters.js';
import type { ProviderState } from '../../style/state.js';
import { CLOAK_ANIMATION, CLOAK_TIME } from './cloak.js';
import { assetsOf } from './theme-assets.js';

/** Hides a provider whose files are left to the browser, unless no script will load them. */
export const serverCloak = (host: string): string =>
  `@keyframes ${CLOAK_ANIMATION}{from,to{visibility:hidden;opacity:0}}@media (scripting:enabled){` +
  `${host}{animation:${CLOAK_ANIMATION} ${CLOAK_TIME}ms!important}}`;

/** The themes' fonts. They outlast the takeover, so that text keeps its face meanwhile. */
export function fontRules(states: ProviderState[]): string {
  const urls = new Map<string, string>();
  for (const [url, family] of states.flatMap(assetsOf)) if (family) urls.set(family, url);
  return [...urls]
    .map(([family, url]) => `@font-face{font-family:${quote(family)};src:url(${quote(url)})}`)
    .join('');
}
