import { ThemeError } from '../../core/errors.js';
import { withUnits } from '../../core/prefix/root-size.js';
import { declaration, ruleOf } from '../../core/syntax/nodes.js';
import { safeValue } from '../../core/tokens/safety.js';
import { appendRules, isScoped, type CompileHooks } from '../../styler/compile-hooks.js';
import { setRem, USUAL_FONT_SIZE } from '../shared/rem/rem.js';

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
    beforeReading(compilation) {
      appendRules(compilation, [ruleOf(':root:root:root', declaration('font-size', size))]);
    },
    afterReading(compilation) {
      if (isScoped(compilation))
        setRem(compilation, withUnits(size, undefined, defaultFontSize), defaultFontSize);
    },
  };
}
