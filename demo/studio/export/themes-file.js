/** Themes in the shape that a provider's `themes` takes. */
export const themesFile = (themes) => ({
  themes: Object.fromEntries(
    themes.map(({ name, label, scheme, tokens }) => [
      name,
      { config: { label, colorScheme: scheme }, vars: Object.fromEntries(tokens) },
    ]),
  ),
});

export const themesJson = (themes) => `${JSON.stringify(themesFile(themes), null, 2)}\n`;
