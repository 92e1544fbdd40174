import { hex, range } from './measure.js';

/** One rule a line, each with two slots. The rule `.cN` has the colour of token N. */
export const stylesheet = (rules, tokens) =>
  range(
    rules,
    (n) =>
      `.c${n} { color: var(--t${n % tokens}); border-color: var(--t${(n + 7) % tokens}); padding: 1px; }`,
  ).join('\n');

/** Hex colours, so the element also derives and publishes four variants of each. */
export const theme = (tokens, seed) =>
  Object.fromEntries(range(tokens, (n) => [`t${n}`, hex(seed * tokens + n)]));

export const elements = (count, rules) =>
  range(count, (n) => `<div class="c${n % rules}">x</div>`).join('');
