import { VARIANT_SUFFIX } from './usage.js';

/** Fills and scopes CSS with a provider's resolved tokens. Throws for input past a limit. */
export function generate(css, resolved, scheme) {
  const problems = [];
  const styler = new window.ThemeProvider.ThemeStyler({
    css,
    prefix: '#preview',
    onError: (error) => problems.push(error),
  });
  // With all its variants, a large theme could pass the limit on tokens.
  const tokens = [...resolved].filter(([name]) => !VARIANT_SUFFIX.test(name) || css.includes(name));
  return { text: styler.render(tokens, { scheme }), pruned: styler.missing(tokens), problems };
}
