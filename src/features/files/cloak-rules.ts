import type { Rules } from '../../styler/adopt/shared-sheet.js';
import { baseRules } from '../shared/rules.js';

/**
 * Unlike `visibility`, opacity lets a field take the focus meanwhile. Every element gets it, since
 * one without a box has none to pass on, and a dialog escapes its ancestors'.
 */
const cloakCss = (host: string): string =>
  `@layer{${host},${host} *,${host}::before,${host}::after,${host} ::backdrop{` +
  'opacity:0!important;-webkit-text-fill-color:transparent!important;' +
  'pointer-events:none!important;transition:none!important}}';

/** The rules that leave the elements which carry their id, and all inside them, unpainted. */
export const cloakRules = (selectorOf: (mark: string) => string): Rules =>
  baseRules(cloakCss(selectorOf('')), (id) => cloakCss(selectorOf(id)));
