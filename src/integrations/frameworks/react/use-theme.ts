import { useContext, useMemo, useSyncExternalStore } from 'react';
import { requireBinding } from '../require-binding.js';
import type { ThemeSnapshot } from '../snapshot.js';
import { BindingContext } from './context.js';

/** The theme of the nearest `ThemeProvider`, and the function that switches it. */
export function useTheme(): ThemeSnapshot & { setTheme: (name: string) => void } {
  const { subscribe, getSnapshot, serverView, setTheme } = requireBinding(
    useContext(BindingContext),
  );
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, () => serverView.snapshot);
  return useMemo(() => ({ ...snapshot, setTheme }), [snapshot, setTheme]);
}
