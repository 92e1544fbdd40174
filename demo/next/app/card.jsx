import { ThemeProvider } from 'theme-provider-element/react';

const css = 'h2 { color: var(--accent); border-bottom: 2px solid }';
const themes = {
  light: { accent: '#4338ca' },
  dark: { accent: '#a5b4fc' },
  customer: { accent: '#0d9488' },
};

export const Card = ({ children }) => (
  <ThemeProvider css={css} themes={themes} className="grid gap-4">
    {children}
  </ThemeProvider>
);
