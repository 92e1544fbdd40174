import { onePer } from '../../../core/cache.js';
import { splitList } from '../../../core/syntax/scanner.js';
import type { Keyframes } from '../../../core/template/keyframes.js';
import type { PageCss, SheetContent } from '../../../dom/page-css.js';
import type { Rules } from '../../../dom/sharing/shared-sheet.js';
import { unwantedProperties } from '../../../themes/isolation/properties.js';
import { resetCss, type Intrusions } from '../../../themes/isolation/reset.js';
import type { Look } from '../../../themes/look.js';

/** What a sheet's style rules mention. */
interface Mentions {
  setProperties: Set<string>;
  pseudoElements: string[];
  animationWords: string[];
}

/** Any rule for one of these changes how text is laid out or drawn, so ours go only where the page's do. */
const TOUCHY_PSEUDO_ELEMENT = /^(.*)::(first-letter|first-line|selection|details-content)$/;

const touchyPseudoElements = ({ styleRules }: SheetContent): string[] =>
  styleRules
    .flatMap(({ selectorText }) => (selectorText.includes('::') ? splitList(selectorText) : []))
    .map((selector) => TOUCHY_PSEUDO_ELEMENT.exec(selector.trim()))
    .flatMap((match) =>
      match ? `:is(${match[1]!.replace(/(^|[\s>+~])$/, '$1*')})::${match[2]}` : [],
    );

const mentionsIn = onePer((sheet: SheetContent): Mentions => {
  const css = sheet.styleRules.map(({ cssText }) => cssText).join('');
  return {
    setProperties: new Set(css.match(/--[\w-]+(?=:)/g)),
    pseudoElements: touchyPseudoElements(sheet),
    animationWords: [...new Set(`${css.match(/animation(-name)?:[^;]*/g)}`.split(/[\s,]+/))],
  };
});

/** The keyframe names that the page defines or uses: all of them, where that cannot be known. */
export function animationNames(
  page: PageCss,
  keyframes: Keyframes,
  isServerRendered?: boolean,
): Iterable<string> {
  if (isServerRendered || page.hasUnreadable) return keyframes.keys();
  return [...page.keyframes, ...page.sheets.flatMap((sheet) => mentionsIn(sheet).animationWords)];
}

/** The rules that keep a page's CSS out of the elements which carry their id. */
export function resetRules(look: Look, page: PageCss, selectorOf: (mark: string) => string): Rules {
  const mentions = page.sheets.map(mentionsIn);
  const { customProperties } = look.style;
  const mayBeSet = (property: string): boolean =>
    page.hasUnreadable || mentions.some(({ setProperties }) => setProperties.has(property));
  const { boundary } = look;
  const intrusions: Intrusions = {
    layers: page.layers,
    pseudoElements: [...new Set(mentions.flatMap(({ pseudoElements }) => pseudoElements))],
    inheritedProperties: unwantedProperties(customProperties, look),
    setProperties: customProperties.filter(mayBeSet),
  };
  const key = JSON.stringify([boundary, selectorOf(''), intrusions]);
  return {
    key,
    templateKey: key,
    order: { tier: 'reset', depth: 0 },
    isPageWide: true,
    pieces: [],
    toCss: (_, id) => resetCss(selectorOf(id), boundary, intrusions),
  };
}
