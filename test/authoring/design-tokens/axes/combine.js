/** Each way to take one item from every list. */
export const product = (lists) =>
  lists.reduce(
    (found, list) => found.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );

/** Each combination of the axes' values, as `{ axis: value }`. */
export const combinationsOf = ({ axes }) =>
  product(
    Object.entries(axes).map(([axis, { values }]) =>
      Object.keys(values).map((value) => [axis, value]),
    ),
  ).map(Object.fromEntries);

/** The tokens of a theme under some values, by the rules that a provider follows. */
export function combine({ themes, axes }, theme, chosen = {}) {
  const { vars, config } = themes[theme];
  const tokens = { ...vars };
  for (const [name, axis] of Object.entries(axes)) {
    const value = axis.values[chosen[name] ?? axis.default];
    Object.assign(tokens, value.vars, value.themes?.[theme] ?? value.themes?.[config.colorScheme]);
  }
  const fill = (text) =>
    text.replace(/var\(--([\w-]+)\)/g, (all, name) => (name in tokens ? fill(tokens[name]) : all));
  return Object.fromEntries(Object.entries(tokens).map(([name, text]) => [name, fill(text)]));
}

export const resolverOf = (base, modifiers) => ({
  version: '2025.10',
  resolutionOrder: [
    { type: 'set', name: 'base', sources: [base] },
    ...Object.entries(modifiers).map(([name, contexts]) => ({
      type: 'modifier',
      name,
      contexts: Object.fromEntries(Object.entries(contexts).map(([key, set]) => [key, [set]])),
    })),
  ],
});
