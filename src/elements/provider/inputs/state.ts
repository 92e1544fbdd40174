import { onePer } from '../../../core/cache.js';
import type { TokenMap } from '../../../core/tokens/flatten.js';
import type { Choice } from '../../../themes/choice.js';
import type { Look } from '../../../themes/look.js';
import type { ThemeState } from '../../events.js';

const recordOf = onePer((tokens: TokenMap): ThemeState['tokens'] =>
  Object.freeze(Object.fromEntries([...tokens].map(([name, value]) => [name, value.trim()]))),
);

/** A look as the page is told of it. Most pages never read `tokens`, so it is made when they do. */
export const stateOf = ({ resolvedTheme, input, style }: Look, choice?: Choice): ThemeState => ({
  theme: typeof choice === 'object' ? choice.given : choice,
  resolvedTheme,
  scheme: input.scheme,
  get tokens() {
    return recordOf(style.tokens);
  },
});
