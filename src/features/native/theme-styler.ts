import type { RenderInput } from '../../core/template/render.js';
import { declarationsOf } from '../../core/tokens/publish.js';
import type { StyleRoot } from '../../dom/tree.js';
import { ThemeStyler, type StylerOptions } from '../../styler/theme-styler.js';
import { readPageCss } from '../shared/page-css/read.js';
import { nativeCompileHooks } from './compile.js';
import { outerMode } from './modes.js';
import type { NativePlace } from './reader.js';

const NATIVE_PLACE: NativePlace = { outerMode: (mode) => outerMode(mode, true) };

/** A `ThemeStyler` that also takes `native`. */
export class NativeStyler extends ThemeStyler {
  readonly #isNative: boolean;

  constructor({ native, ...options }: StylerOptions & { native?: boolean } = {}) {
    const hooks = native ? [{ ...nativeCompileHooks(NATIVE_PLACE), publishOn: ':root' }] : [];
    super({ ...options, hooks });
    this.#isNative = !!native;
  }

  /** Tokens are published, and only the keyframes that the page at `root` also has are renamed. */
  protected override inputFor(
    theme: Omit<RenderInput, 'keyframeSuffix'>,
    root?: StyleRoot,
  ): RenderInput {
    if (!this.#isNative) return super.inputFor(theme);
    const { keyframeSuffix } = super.inputFor({ ...theme, values: new Map() });
    const taken = new Set(root && readPageCss(root).keyframes);
    return {
      ...theme,
      published: declarationsOf(theme.tokens),
      keyframeSuffix: (name) => (taken.has(name) ? keyframeSuffix(name) : ''),
    };
  }
}
