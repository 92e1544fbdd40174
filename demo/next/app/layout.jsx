import { ThemeProvider } from 'theme-provider-element/choice/react';
import './globals.css';

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body className="flex min-h-svh flex-col bg-background text-foreground">
        <ThemeProvider storageKey="theme" schemeAttribute="class">
          {children}
        </ThemeProvider>
      </body>
    </html>
  );
}
