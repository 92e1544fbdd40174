import { extendsChain } from '../../choice/theme-set.js';
import { ThemeError } from '../../core/errors.js';
import { checkLimit, limitError, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import type { ProviderState } from '../../style/state.js';
import type { Style } from '../../style/style.js';
import { reportTo, type Provider } from './provider.js';

/*
 * With a `storageKey` every theme is rendered, and a few lines of `extends` can make many large
 * ones.
 */

const withCure = (subject: string, limit: number, cure: string): ThemeError =>
  new ThemeError('limit', `${limitError(subject, limit).message}. ${cure}`);

const MAX_ENTRIES = 2_000_000;
/** What a token and a state cost, in entries of about 100 bytes. A rule costs one entry. */
const WEIGHTS = { token: 2, state: 40 };

const checkEntries = (count: number): void =>
  checkLimit('The number of tokens and themed rules in all themes', count, MAX_ENTRIES);

/** Refuses at once the themes that would be refused after seconds of rendering. */
export function checkAllThemes({ themeSet, style }: ProviderState): void {
  let entries = 0;
  for (const name of themeSet.themes.keys()) {
    const sizes = extendsChain(themeSet, name).map(
      (each) => themeSet.themes.get(each)!.values.size,
    );
    entries += WEIGHTS.state + (1 + WEIGHTS.token) * Math.max(...sizes) + style.pieces.length;
  }
  checkEntries(entries);
}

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
    checkEntries(entries);
    checkLimit('Output', length, MAX_OUTPUT_LENGTH);
    return state;
  };
}

/** A provider's conditions name the key of each one around it. */
export const MAX_NESTED_KEYS = 12;
const MAX_NESTED_THEMES = 2500;

/** `count` is the number of an inner provider's themes, times that of the states around it. */
export function checkNesting(count: number): void {
  if (count > MAX_NESTED_THEMES)
    throw withCure(
      "The number of combinations of nested providers' stored themes",
      MAX_NESTED_THEMES,
      'Give the providers one storageKey',
    );
}

/** The element puts a page right once it has loaded, so only standalone CSS is refused. */
export function overAxisLimit(
  provider: Provider,
  axes: string[],
  what: string,
  limit: number,
): void {
  const names = axes.map((axis) => `"${axis}"`).join(', ');
  const problem = withCure(
    `For the axis ${names}, the number of ${what}`,
    limit,
    "Give each of the axis's tokens a plain value in the themes too, and use it only in declarations",
  );
  if (provider.options.standalone) throw problem;
  reportTo(provider)(problem);
}
