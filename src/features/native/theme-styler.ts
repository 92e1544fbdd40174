import type { RenderInput } from '../../core/template/render.js';
import { declarationsOf } from '../../core/tokens/declarations.js';
import type { StyleRoot } from '../../dom/tree.js';
import type { CompileHooks } from '../../styler/compile-hooks.js';
import { readPageCss } from '../shared/page-css/read.js';
import { nativeCompileHooks } from './compile.js';
import { outerMode } from './modes.js';
import type { NativePlace } from './reader.js';

/* This is the `native` option of a `ThemeStyler` that is used without an element. */

const NATIVE_PLACE: NativePlace = { outerMode: (mode) => outerMode(mode, true) };

export const nativeStylerHooks = (): CompileHooks => ({
  ...nativeCompileHooks(NATIVE_PLACE),
  publishOn: ':root',
});

export function beforeNativeFill(input: RenderInput, root?: StyleRoot): RenderInput {
  // Only the keyframes that the page also has are renamed.
  const taken = new Set(root && readPageCss(root).keyframes);
  return {
    ...input,
    published: declarationsOf(input.tokens),
    keyframeSuffix: (name) => (taken.has(name) ? input.keyframeSuffix(name) : ''),
  };
}
