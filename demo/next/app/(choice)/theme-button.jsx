'use client';
import { useTheme } from 'theme-provider-element/choice/react';

export function ThemeButton() {
  const { scheme, forcedTheme, setTheme } = useTheme();
  const toggle = () => setTheme(scheme === 'dark' ? 'light' : 'dark');
  // The server does not know the scheme, so the button has its size before it has its text.
  return (
    <button onClick={toggle} disabled={!!forcedTheme} className="h-9 w-12 disabled:opacity-50">
      {scheme}
    </button>
  );
}
