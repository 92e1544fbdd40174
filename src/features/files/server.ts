import { byFamily, type Asset } from '../../core/asset.js';
import { ThemeError, type Report } from '../../core/errors.js';
import { quote } from '../../core/syntax/characters.js';
import type { ProviderState } from '../../style/state.js';
import { CLOAK_ANIMATION, CLOAK_TIME } from './cloak.js';
import { assetsOf } from './theme-assets.js';

/** Hides a provider whose files are left to the browser, unless no script will load them. */
export const serverCloak = (host: string): string =>
  `@keyframes ${CLOAK_ANIMATION}{from,to{visibility:hidden;opacity:0}}@media (scripting:enabled){` +
  `${host}{animation:${CLOAK_ANIMATION} ${CLOAK_TIME}ms!important}}`;

const descriptorsOf = ([, , weight, style]: Asset): string =>
  (weight ? `;font-weight:${weight}` : '') + (style ? `;font-style:${style}` : '');

/**
 * The themes' fonts. They outlast the takeover, so that text keeps its face meanwhile. `report` is
 * given where no element will follow.
 */
export function fontRules(states: ProviderState[], report?: Report): string {
  const families = new Map<string, Asset[]>();
  for (const state of states) {
    for (const [family, files] of byFamily(assetsOf(state).filter(([, family]) => family))) {
      const earlier = families.get(family) ?? files;
      if (report && `${earlier}` !== `${files}`) {
        const message = `With standalone, all themes share the font "${family}": give each theme's files a family of their own`;
        report(new ThemeError('invalid-theme', message));
      }
      // The element replaces only a face of the same weight and style, so every theme must have one.
      const shared = new Set((report ? files : earlier).map(descriptorsOf));
      families.set(
        family,
        files.filter((file) => shared.has(descriptorsOf(file))),
      );
    }
  }
  const ruleFor = (file: Asset): string =>
    `@font-face{font-family:${quote(file[1]!)};src:url(${quote(file[0])})${descriptorsOf(file)}}`;
  return [...families.values()].flat().map(ruleFor).join('');
}
