import { ThemeProvider } from 'theme-provider-element/react';

const css = 'h2 { color: var(--accent) }';
const themes = { light: { accent: '#4338ca' }, dark: { accent: '#a5b4fc' } };

export const Card = ({ children }) => (
  <ThemeProvider css={css} themes={themes}>
    {children}
  </ThemeProvider>
);
