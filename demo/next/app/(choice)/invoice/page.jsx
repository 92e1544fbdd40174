import { ThemeProvider } from 'theme-provider-element/choice/react';

export default function Invoice() {
  return (
    <ThemeProvider forcedTheme="light">
      <h2 id="other">An invoice is always light.</h2>
    </ThemeProvider>
  );
}
