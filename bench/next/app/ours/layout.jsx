import { ThemeProvider } from 'theme-provider-element/choice/react';

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <ThemeProvider storageKey="theme" schemeAttribute="class">
          {children}
        </ThemeProvider>
      </body>
    </html>
  );
}
