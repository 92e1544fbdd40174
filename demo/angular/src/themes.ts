import { renderTheme } from 'theme-provider-element/server';

const css = `
  body { max-width: 36rem; margin: 2rem auto; font-family: system-ui, sans-serif }
  body { color: var(--foreground); background: var(--background) }
  nav { display: flex; align-items: center; gap: 1rem; height: 2.5rem }
  nav a { margin-right: auto }
  h2 { color: var(--accent) }`;
const themes = {
  light: { background: '#ffffff', foreground: '#1b1b1f', accent: '#4338ca' },
  dark: { background: '#1b1b1f', foreground: '#f2f2f5', accent: '#a5b4fc' },
};

export const siteTheme = renderTheme({
  global: true,
  contents: true,
  css,
  themes,
  storageKey: 'theme',
});
export const brandTheme = renderTheme({ outer: siteTheme, theme: { accent: '#0d9488' } });
