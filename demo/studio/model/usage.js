const COMMENT_OR_STRING = /\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const REFERENCE = /var\(\s*--([^\s,()]+)/gi;

export const VARIANT_SUFFIX = /-alpha_(primary|secondary|tertiary|quaternary)$/;

/** The names in the `var()`s of some CSS, each with the lines that it is on. */
export function referencesIn(css) {
  const references = new Map();
  const lines = css.replace(COMMENT_OR_STRING, (text) => text.replace(/[^\n]/g, '')).split('\n');
  lines.forEach((line, index) => {
    for (const [, name] of line.matchAll(REFERENCE)) {
      references.set(name, (references.get(name) ?? new Set()).add(index + 1));
    }
  });
  return references;
}

/** The tokens among `names`, and all that their values lead to. */
export function neededTokens(names, tokens) {
  const needed = new Set(names);
  for (const name of needed) {
    needed.add(name.replace(VARIANT_SUFFIX, ''));
    for (const next of referencesIn(tokens.get(name) ?? '').keys()) needed.add(next);
  }
  return new Map([...tokens].filter(([name]) => needed.has(name)));
}

/** The names of the tokens that the CSS has no use for, directly or through another token. */
export function unusedTokens(css, tokens) {
  const needed = neededTokens(referencesIn(css).keys(), tokens);
  return [...tokens.keys()].filter((name) => !needed.has(name));
}
