import { VARIANT_SUFFIX } from './usage.js';

/** What is wrong with CSS under a provider's resolved tokens. Unlike a provider, it loads nothing. */
export function problemsIn(css, resolved, scheme) {
  const problems = [];
  const onError = (error) => problems.push(error);
  // With all its variants, a large theme could pass the limit on tokens.
  const tokens = [...resolved].filter(([name]) => !VARIANT_SUFFIX.test(name) || css.includes(name));
  try {
    new window.ThemeProvider.ThemeStyler({ css, onError }).render(tokens, { scheme });
  } catch (error) {
    onError(error);
  }
  return problems;
}
