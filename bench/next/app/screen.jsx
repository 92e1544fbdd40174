'use client';
import { useEffect } from 'react';

const CSS = 'div { color: rgb(1, 1, 1) } .dark div { color: rgb(2, 2, 2) }';

/** A thousand elements to restyle, and a button that switches. */
export function Screen({ setTheme }) {
  useEffect(() => void (window.isHydrated = true), []);
  const toggle = () => setTheme(document.documentElement.matches('.dark') ? 'light' : 'dark');
  return (
    <main>
      <style>{CSS}</style>
      <button onClick={toggle}>Switch</button>
      <section dangerouslySetInnerHTML={{ __html: '<div>x</div>'.repeat(1000) }} />
    </main>
  );
}
