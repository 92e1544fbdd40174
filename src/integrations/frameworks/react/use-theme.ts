import { useContext, useMemo, useSyncExternalStore } from 'react';
import type { ThemeSetters } from '../../../choice/names.js';
import { requireProvider } from '../require-provider.js';
import { NO_AXES, type ThemeSnapshot } from '../snapshot.js';
import { BindingContext } from './context.js';

/** The theme of the nearest `ThemeProvider`, and the functions that switch it. */
export function useTheme(): ThemeSnapshot &
  ThemeSetters &
  Required<Pick<ThemeSnapshot, 'resolvedAxes'>> {
  const { subscribe, getSnapshot, serverView, setTheme, setAxis } = requireProvider(
    useContext(BindingContext),
  );
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, () => serverView.snapshot);
  return useMemo(
    () => ({ resolvedAxes: NO_AXES, ...snapshot, setTheme, setAxis }),
    [snapshot, setTheme, setAxis],
  );
}
