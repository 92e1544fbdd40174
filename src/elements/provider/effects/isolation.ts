import { splitList } from '../../../core/syntax/scanner.js';
import type { PageCss } from '../../../dom/page-css.js';
import type { Rules } from '../../../dom/sharing/shared-sheet.js';
import { boundaryOf, unwantedProperties } from '../../../themes/isolation/boundary.js';
import { resetCss, type Intrusions } from '../../../themes/isolation/reset.js';
import type { Look } from '../../../themes/look.js';

/** What the page's style rules mention. */
interface Mentions {
  setProperties: Set<string>;
  pseudoElements: string[];
  animationWords: string[];
}

/** Any rule for one of these changes how text is laid out or drawn, so ours go only where the page's do. */
const TOUCHY_PSEUDO_ELEMENT = /^(.*)::(first-letter|first-line|selection|details-content)$/;

const touchyPseudoElements = ({ styleRules }: PageCss): string[] =>
  styleRules
    .flatMap(({ selectorText }) => (selectorText.includes('::') ? splitList(selectorText) : []))
    .map((selector) => TOUCHY_PSEUDO_ELEMENT.exec(selector.trim()))
    .flatMap((match) =>
      match ? `:is(${match[1]!.replace(/(^|[\s>+~])$/, '$1*')})::${match[2]}` : [],
    );

const mentionsByPage = new WeakMap<PageCss, Mentions>();

function mentionsIn(page: PageCss): Mentions {
  if (!mentionsByPage.has(page)) {
    const css = page.styleRules.map(({ cssText }) => cssText).join('');
    mentionsByPage.set(page, {
      setProperties: new Set(css.match(/--[\w-]+(?=:)/g)),
      pseudoElements: [...new Set(touchyPseudoElements(page))],
      animationWords: `${css.match(/animation(-name)?:[^;]*/g)}`.split(/[\s,]+/),
    });
  }
  return mentionsByPage.get(page)!;
}

/** The keyframe names that the page defines or uses: all of them, where that cannot be known. */
export function animationNames(
  page: PageCss,
  keyframes: Map<string, string>,
  isServerRendered?: boolean,
): Iterable<string> {
  if (isServerRendered || page.unreadable.length) return keyframes.keys();
  return [...page.keyframes, ...mentionsIn(page).animationWords];
}

/** The rules that keep a page's CSS out of the elements which carry their id. */
export function resetRules(
  look: Look,
  outer: Look | undefined,
  page: PageCss,
  selectorOf: (mark: string) => string,
): Rules {
  const { setProperties, pseudoElements } = mentionsIn(page);
  const { customProperties } = look.style;
  const mayBeSet = (property: string): boolean =>
    page.unreadable.length > 0 || setProperties.has(property);
  const boundary = boundaryOf(look, outer);
  const intrusions: Intrusions = {
    layers: page.layers,
    pseudoElements,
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
