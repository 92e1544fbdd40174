import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import type { ProviderState } from '../../style/state.js';
import type { Style } from '../../style/style.js';

/*
 * With a `storageKey` every theme is rendered, and a few lines of `extends` can make many large
 * ones.
 */

const MAX_ENTRIES = 2_000_000;
/** What a token and a state cost, in entries of about 100 bytes. A rule costs one entry. */
const WEIGHTS = { token: 2, state: 40 };

/** Returns a function that passes states through, and throws once they would not fit in memory. */
export function createSizeLimit(): (state: ProviderState) => ProviderState {
  const counted = new Set<Style>();
  let entries = 0;
  let length = 0;
  return (state) => {
    const { style, theme, config } = state;
    entries += WEIGHTS.state + theme.values.size + theme.assets.length;
    if (!counted.has(style)) {
      entries += WEIGHTS.token * style.tokens.size + style.pieces.length;
      // Under `isolate`, a style has its own copy of the rules that do not vary.
      const texts = config.options.isolate ? style.pieces : style.varying;
      if (counted.size) for (const text of texts) length += text.length;
      counted.add(style);
    }
    checkLimit('The number of tokens and themed rules in all themes', entries, MAX_ENTRIES);
    checkLimit('Output', length, MAX_OUTPUT_LENGTH);
    return state;
  };
}
