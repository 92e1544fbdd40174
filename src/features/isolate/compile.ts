import { ThemeError } from '../../core/errors.js';
import type { ReaderExtension } from '../../core/prefix/host.js';
import { ROOT_SIZE, setsSize, withUnits } from '../../core/prefix/root-size.js';
import { declaration, groupRulesIn, ruleOf, type CssNode } from '../../core/syntax/nodes.js';
import { safeValue } from '../../core/tokens/safety.js';
import { appendRules, isPrefixed, type CompileHooks } from '../../styler/compile-hooks.js';
import { sealedReader, startingIn } from '../shared/readers.js';
import { setRem, USUAL_FONT_SIZE } from '../shared/rem/rem.js';
import { measureRootFont } from '../shared/rem/root-font-units.js';
import { detachFromParent } from '../shared/without-parent.js';
import { renameSharedNames, type OwnNames } from './names.js';
import { addLogicalLonghands } from './webkit.js';

/** Even in brackets, no part of a selector may match outside where it starts. */
const isolatedReader: ReaderExtension = (Reader) =>
  class extends Reader {
    protected override inBrackets(selector: string): string {
      return startingIn(this.start, selector);
    }
  };

/** Compiles CSS so that it takes nothing from the page, and shares no name with it. */
export const isolateCompileHooks = (
  ownNames: OwnNames,
  defaultFontSize = USUAL_FONT_SIZE,
): CompileHooks => ({
  beforeSelectors: (compilation) => measureRootFont(compilation, () => true),
  readers: [sealedReader, isolatedReader],
  afterSelectors(compilation, { html }) {
    const rem = html.some(setsSize) ? `var(${ROOT_SIZE},${defaultFontSize})` : defaultFontSize;
    setRem(compilation, rem, defaultFontSize);
  },
  beforeOrdering: detachFromParent,
  afterPrefixing({ facts, rewrites, report }, nodes) {
    dropPageRules(nodes);
    addLogicalLonghands(nodes);
    const [rewrite, customProperties] = renameSharedNames(nodes, ownNames, report);
    rewrites.set('names', rewrite);
    facts.customProperties = customProperties;
  },
});

/** Removes, in place, the rules that could only change how the whole page prints or navigates. */
function dropPageRules(stylesheet: CssNode[]): void {
  const blocks = [stylesheet, ...groupRulesIn(stylesheet).map(({ children = [] }) => children)];
  for (const nodes of blocks)
    for (const node of nodes.splice(0))
      if (node.type !== 'at-rule' || !/^(page|view-transition)$/.test(node.name)) nodes.push(node);
}

/** A number counts as pixels. */
function readFontSize(size: string | number): string {
  const text = `${size}`.trim().replace(/^[\d.]+$/, '$&px');
  if (!text || (/^[\d.]+(%|[a-z]+)$|\)$/i.test(text) && safeValue(text))) return text;
  throw new ThemeError('invalid-option', `rootFontSize is not a length: ${text}`);
}

/** Gives the root a font size that beats the stylesheet's own, and has `rem` stand for it. */
export function rootFontSizeHooks(
  given: string | number = '',
  defaultFontSize = USUAL_FONT_SIZE,
): CompileHooks {
  const size = readFontSize(given);
  if (!size) return {};
  return {
    beforeSelectors(compilation) {
      appendRules(compilation, [ruleOf(':root:root:root', declaration('font-size', size))]);
    },
    afterSelectors(compilation) {
      if (isPrefixed(compilation))
        setRem(compilation, withUnits(size, undefined, defaultFontSize), defaultFontSize);
    },
  };
}
