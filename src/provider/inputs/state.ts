import { resolvedAxesOf } from '../../choice/axes.js';
import type { Tokens } from '../../choice/names.js';
import { onePer } from '../../core/cache.js';
import type { TokenMap } from '../../core/tokens/flatten.js';
import type { Look } from '../../style/state.js';
import { builtInTwin } from '../../style/yielding.js';
import type { Choice } from '../../themes/theme-input.js';
import type { ThemeState } from '../events.js';

const recordOf = onePer((tokens: TokenMap): Tokens =>
  Object.freeze(Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()]))),
);

/** The page's values that built-in tokens have given way to. Nothing, until the look is painted. */
export function pageValues(host: Element, { input, style }: Look): Tokens | undefined {
  const computed = style.yielding.size ? getComputedStyle(host) : undefined;
  const values: Record<string, string> = {};
  for (const [name, builtIn] of style.yielding) {
    const property = (input.options.varPrefix ?? '') + name;
    if (computed!.getPropertyValue(`--${builtInTwin(property)}`) !== builtIn) return;
    const value = computed!.getPropertyValue(`--${property}`).trim();
    if (value && value !== builtIn) values[name] = value;
  }
  return values;
}

/** A look as the page is told of it. Most pages never read `tokens`, so it is made when they do. */
export function stateOf(host: Element, look: Look, choice?: Choice): ThemeState {
  let painted: Tokens | undefined;
  return {
    theme: typeof choice === 'object' ? choice.given : choice,
    resolvedTheme: look.resolvedTheme,
    scheme: look.scheme,
    ...(look.forcedTheme && { forcedTheme: look.forcedTheme }),
    ...(look.axes && { resolvedAxes: Object.freeze(resolvedAxesOf(look.axes)) }),
    get tokens() {
      if (painted) return painted;
      const own = recordOf(look.style.tokens);
      const values = pageValues(host, look);
      if (!values) return own;
      return (painted = Object.keys(values).length ? Object.freeze({ ...own, ...values }) : own);
    },
  };
}
