import type { ThemeProviderElement } from 'theme-provider-element';
import { createThemes } from 'theme-provider-element/brand';
import { checkTheme } from 'theme-provider-element/schema';
import { themesFromTokens } from 'theme-provider-element/tokens';

declare const provider: ThemeProviderElement;

const { tokens } = checkTheme(JSON.parse('{}'), {
  brand: { syntax: '<color>', default: 'teal' },
  radius: '<length>',
});
provider.theme = tokens;
provider.themes = createThemes({ brand: tokens.brand });
provider.themes = await themesFromTokens('{}', {
  load: async (path) => (await fetch(path)).text(),
});
const { themes, axes } = await themesFromTokens('{}', { axes: true });
provider.themes = { themes, axes: { ...axes, size: { ...axes.size!, attribute: 'data-size' } } };
const { light } = createThemes({ brand: tokens.brand, fill: 'brand' });
provider.theme = { edge: light['primary-border'], rail: light['sidebar-accent-foreground'] };

// @ts-expect-error A fill is 'auto' or 'brand'.
createThemes({ brand: tokens.brand, fill: true });
// @ts-expect-error A token with no default may be absent.
createThemes({ brand: tokens.radius });
// @ts-expect-error The schema has no such token.
createThemes({ brand: tokens.accent });
// @ts-expect-error The scale has twelve steps.
createThemes({ brand: createThemes(tokens).dark['brand-13'] });
