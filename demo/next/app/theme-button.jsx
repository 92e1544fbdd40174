'use client';
import { useTheme } from 'theme-provider-element/react';

export function ThemeButton() {
  const { scheme, setTheme } = useTheme();
  return <button onClick={() => setTheme(scheme === 'dark' ? 'light' : 'dark')}>{scheme}</button>;
}
