import { onePer } from '../../../core/cache.js';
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

const MAX_SIZE = 200;

/** The visitor's default font size. It is `1em` in a media query, which unlike a probe restyles nothing. */
export const defaultFontSize = onePer((page: Document): string => {
  const isAtMost = (size: number): boolean | undefined =>
    page.defaultView?.matchMedia?.(`(min-width:calc((1em - ${size}px)*1e5))`).matches;
  let size = 1;
  while (size < MAX_SIZE && !isAtMost(size)) size++;
  return size < MAX_SIZE && size > 1 ? `${size}px` : USUAL_FONT_SIZE;
});
