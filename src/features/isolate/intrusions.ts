import { onePer } from '../../core/cache.js';
import { splitList } from '../../core/syntax/scanner.js';
import type { ProviderState } from '../../style/state.js';
import { styleTextOf, type PageCss, type SheetContent } from '../shared/page-css/read.js';
import { unwantedProperties, type Intrusions } from './reset.js';

/** What a sheet's style rules mention. */
interface Mentions {
  setProperties: Set<string>;
  pseudoElements: string[];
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

const mentionsIn = onePer((sheet: SheetContent): Mentions => ({
  setProperties: new Set(styleTextOf(sheet).match(/(?<![\w-])--[\w-]+(?=:)/g)),
  pseudoElements: touchyPseudoElements(sheet),
}));

/** What a page's CSS could do to a provider's content. */
export function intrusionsOf(page: PageCss, state: ProviderState): Intrusions {
  const mentions = page.sheets.map(mentionsIn);
  const mayBeSet = (property: string): boolean =>
    page.hasUnreadable || mentions.some(({ setProperties }) => setProperties.has(property));
  return {
    layers: page.layers,
    pseudoElements: [...new Set(mentions.flatMap(({ pseudoElements }) => pseudoElements))],
    inheritedProperties: unwantedProperties(state),
    setProperties: state.style.compiled.customProperties!.filter(mayBeSet),
  };
}
