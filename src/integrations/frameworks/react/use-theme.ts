import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import type { ThemeSetters } from '../../../choice/names.js';
import type { Binding } from '../binding.js';
import { requireProvider } from '../require-provider.js';
import { NO_AXES, type ThemeSnapshot } from '../server-view.js';

/** The context's value never changes, or React would give up on parts that are still streaming. */
export const BindingContext = createContext<Binding | undefined>(undefined);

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
