import { ThemeProvider } from 'theme-provider-element/react';

export default function Layout({ children }) {
  return (
    <ThemeProvider global contents storageKey="theme" schemeAttribute="class">
      {children}
    </ThemeProvider>
  );
}
