import { ThemeProvider } from 'theme-provider-element/react';
import './globals.css';

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body className="bg-white text-black dark:bg-black dark:text-white">
        <ThemeProvider global storageKey="theme" schemeAttribute="class">
          {children}
        </ThemeProvider>
      </body>
    </html>
  );
}
