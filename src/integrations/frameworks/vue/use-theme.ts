import {
  computed,
  inject,
  onMounted,
  onUnmounted,
  shallowRef,
  type ComputedRef,
  type InjectionKey,
} from 'vue';
import type { ThemeSetters } from '../../../choice/names.js';
import type { Binding } from '../binding.js';
import { requireProvider } from '../require-provider.js';
import { NO_AXES, type ThemeSnapshot } from '../server-view.js';
import { isServerOrHydrating } from './hydration.js';

export const BINDING: InjectionKey<Binding> = Symbol('ThemeProvider');

type Values = Omit<Required<ThemeSnapshot>, 'forcedTheme'> & { forcedTheme: string | undefined };
type Refs = { [Name in keyof Values]: ComputedRef<Values[Name]> };

/** The theme of the nearest `ThemeProvider`, as refs, and the functions that switch it. */
export function useTheme(): Refs & ThemeSetters {
  const { subscribe, getSnapshot, serverView, setTheme, setAxis } = requireProvider(
    inject(BINDING, undefined),
  );
  const snapshot = shallowRef(isServerOrHydrating() ? serverView.snapshot : getSnapshot());
  const update = (): void => void (snapshot.value = getSnapshot());
  let unsubscribe: (() => void) | undefined;
  onMounted(() => {
    unsubscribe = subscribe(update);
    update();
  });
  onUnmounted(() => unsubscribe?.());
  return {
    theme: computed(() => snapshot.value.theme),
    resolvedTheme: computed(() => snapshot.value.resolvedTheme),
    scheme: computed(() => snapshot.value.scheme),
    tokens: computed(() => snapshot.value.tokens),
    themeNames: computed(() => snapshot.value.themeNames),
    forcedTheme: computed(() => snapshot.value.forcedTheme),
    resolvedAxes: computed(() => snapshot.value.resolvedAxes ?? NO_AXES),
    setTheme,
    setAxis,
  };
}
