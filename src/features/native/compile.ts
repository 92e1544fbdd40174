import { namesRole } from '../../core/prefix/root-names.js';
import { isRelativeSize, ROOT_SIZE, setsSize } from '../../core/prefix/root-size.js';
import { subjectOf } from '../../core/prefix/selector.js';
import { rulesIn, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';
import {
  allNodes,
  isPrefixed,
  mapPrefixedSheets,
  type CompileHooks,
} from '../../styler/compile-hooks.js';
import { inclusiveReader, sealedReader } from '../shared/readers.js';
import { setRem } from '../shared/rem/rem.js';
import { measureRootFont } from '../shared/rem/root-font-units.js';
import { detachFromParent } from '../shared/without-parent.js';
import { layerKeyframes } from './keyframes.js';
import { findModes, withPreference } from './modes.js';
import { withRootOverflow } from './overflow.js';
import { modeReader, nativeReader, type NativePlace } from './reader.js';
import { withRootsAround, withUniversalSizes } from './roots.js';

const setsRootFont = ({ body, children }: CssNode): boolean =>
  children!.some(({ name }) => /^(font|line-height)/.test(name)) &&
  splitList(body).some((selector) => namesRole(subjectOf(selector), 'html'));

const ROOT_SIZE_OR_REM = `var(${ROOT_SIZE},1rem)`;

/** Compiles CSS that was written for a whole page, so that it computes the same in a host. */
export function nativeCompileHooks(place: NativePlace, defaultFontSize?: string): CompileHooks {
  const modes = new Set<string>();
  return {
    fills: 'literals',
    mapPart: withPreference,
    beforeSelectors(compilation) {
      measureRootFont(compilation, (nodes) => rulesIn(nodes).some(setsRootFont));
      if (compilation.sheets.some(({ scoping }) => scoping?.host))
        for (const mode of findModes(allNodes(compilation))) modes.add(mode);
      compilation.facts.modes = modes;
      mapPrefixedSheets(compilation, withUniversalSizes);
    },
    readers: [sealedReader, inclusiveReader, nativeReader(place), modeReader(modes, place)],
    afterSelectors(compilation, { html, body }) {
      if (isPrefixed(compilation) && html.some(setsSize))
        setRem(compilation, ROOT_SIZE_OR_REM, defaultFontSize);
      else if (compilation.rootSizes || body.filter(setsSize).some(isRelativeSize))
        compilation.rootSizes = { root: ROOT_SIZE_OR_REM };
      mapPrefixedSheets(compilation, withRootOverflow);
    },
    beforeOrdering(compilation) {
      if (!place.isPortal) return;
      detachFromParent(compilation);
      mapPrefixedSheets(compilation, withRootsAround);
    },
    afterPrefixing({ facts }, nodes) {
      if (facts.keyframes.size) layerKeyframes(nodes);
    },
  };
}
