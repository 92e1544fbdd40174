import { withUnits } from '../../../core/prefix/root-size.js';
import type { Rewrite } from '../../../core/template/compile.js';
import type { Compilation } from '../../../styler/compile-hooks.js';

export const USUAL_FONT_SIZE = '16px';

/** Has `rem` stand for `length` in a stylesheet and its tokens. A later call replaces an earlier one. */
export function setRem(
  compilation: Compilation,
  length: string,
  defaultFontSize = USUAL_FONT_SIZE,
): void {
  compilation.facts.rem = length;
  compilation.rootSizes = { root: length, base: defaultFontSize };
  compilation.rewrites.set('rem', remRewrite(length));
}

const remRewrite =
  (rem: string): Rewrite =>
  (text, { type, name }) => {
    // A container query takes no `var()`, and a media query has its own idea of `rem`.
    const canTake = type === 'declaration' || (name === 'container' && !rem.includes('var('));
    return canTake && /rem/i.test(text) ? withUnits(text, rem) : text;
  };
