'use client';
import { useTheme } from 'theme-provider-element/react';

export function ThemeButton() {
  const { scheme, setTheme } = useTheme();
  const toggle = () => setTheme(scheme === 'dark' ? 'light' : 'dark');
  // The server does not know the scheme, so the button has its size before it has its text.
  return (
    <button onClick={toggle} className="h-9 w-12">
      {scheme}
    </button>
  );
}
