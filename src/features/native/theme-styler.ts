import { declarationsOf } from '../../core/tokens/declarations.js';
import type { NativeSupport } from '../../styler/theme-styler.js';
import { readPageCss } from '../shared/page-css/read.js';
import { nativeCompileHooks } from './compile.js';
import { outerMode } from './modes.js';
import type { NativePlace } from './reader.js';

const NATIVE_PLACE: NativePlace = { outerMode: (mode) => outerMode(mode, true) };

/** The `native` option of a `ThemeStyler` that is used without an element. */
export const nativeSupport: NativeSupport = {
  createHooks: () => [{ ...nativeCompileHooks(NATIVE_PLACE), publishOn: ':root' }],
  beforeFill(input, root) {
    // Only the keyframes that the page also has are renamed.
    const taken = new Set(root && readPageCss(root).keyframes);
    return {
      ...input,
      published: declarationsOf(input.tokens),
      keyframeSuffix: (name) => (taken.has(name) ? input.keyframeSuffix(name) : ''),
    };
  },
};
