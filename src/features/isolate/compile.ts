import type { ReaderExtension } from '../../core/prefix/readings.js';
import { ROOT_SIZE, setsSize } from '../../core/prefix/root-size.js';
import type { CompileHooks } from '../../styler/compile-hooks.js';
import { setRem, USUAL_FONT_SIZE } from '../shared/rem/rem.js';
import { measureRootFont } from '../shared/rem/root-font-units.js';
import { sealedReader, startingIn } from '../shared/sealed-reader.js';
import { detachFromParent } from '../shared/without-parent.js';
import { renameSharedNames, type OwnNames } from './names.js';
import { dropPageRules } from './page-rules.js';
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
  beforeReading: (compilation) => measureRootFont(compilation, () => true),
  readers: [sealedReader, isolatedReader],
  afterReading(compilation, { html }) {
    const rem = html.some(setsSize) ? `var(${ROOT_SIZE},${defaultFontSize})` : defaultFontSize;
    setRem(compilation, rem, defaultFontSize);
  },
  beforeOrdering: detachFromParent,
  afterScoping({ facts, rewrites, report }, nodes) {
    dropPageRules(nodes);
    addLogicalLonghands(nodes);
    const [rewrite, customProperties] = renameSharedNames(nodes, ownNames, report);
    rewrites.set('names', rewrite);
    facts.customProperties = customProperties;
  },
});
