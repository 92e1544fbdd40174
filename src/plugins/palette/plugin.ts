import { onePer } from '../../core/cache.js';
import { MAX_REPORTS } from '../../core/limits.js';
import { errorAt, type CssNode } from '../../core/syntax/nodes.js';
import type { Plugin } from '../../core/template/plugin.js';
import type { Slot } from '../../core/template/slots.js';
import { reportUnknownOptions } from '../../core/unknown-options.js';
import { readArguments, USAGE } from './arguments.js';
import { fade, readColor } from './colors.js';

/** Finding a problem's line takes a pass over the stylesheet. */
const reportsOf = onePer(() => ({ count: 0 }));

function compileCall(args: string, declaration: CssNode): Slot {
  const choice = readArguments(args);
  return (context) => {
    if (!choice) {
      if (reportsOf(context).count++ < MAX_REPORTS)
        context.report(errorAt(declaration, 'invalid-themify', USAGE));
      return;
    }
    const { key, alpha } = choice[context.scheme ?? 'light'];
    const value = context.token(key);
    if (value === undefined) context.missing.push(key);
    // Unparsed, a value keeps its gamut and may be `currentcolor`.
    if (value === undefined || alpha === 1) return value;
    const color = readColor(key, value, context.report);
    return color && fade(color, alpha);
  };
}

/** Fills `themify()` from the theme's tokens, with no build step. */
export function palette(): Plugin;
export function palette(options?: object): Plugin {
  // The PostCSS plugin takes a palette, so it is easy to pass one here too.
  reportUnknownOptions('palette', options, {});
  return { functions: new Map([['themify', compileCall]]) };
}
