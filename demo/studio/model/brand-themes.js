/** The role of `createThemes` that each of the preview's colours takes. */
const ROLES = {
  accent: 'primary',
  'on-accent': 'primary-foreground',
  link: 'link',
  background: 'background',
  surface: 'card',
  foreground: 'foreground',
  muted: 'muted-foreground',
  success: 'success',
  danger: 'destructive',
  border: 'border',
};

const SHAPE_TOKENS = ['radius', 'font', 'heading-font', 'shadow'];

/** A light and a dark theme for a brand, with the corners and fonts that `resolved` has. */
export function brandThemes(options, resolved) {
  const shapes = [...resolved].filter(([name]) => SHAPE_TOKENS.includes(name));
  return Object.entries(window.ThemeProvider.createThemes(options)).map(([scheme, roles]) => ({
    name: `brand-${scheme}`,
    label: `Brand ${scheme}`,
    scheme,
    tokens: new Map([
      ...Object.entries(ROLES).map(([name, role]) => [name, roles[role]]),
      ...shapes,
    ]),
  }));
}
