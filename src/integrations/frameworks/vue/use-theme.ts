import { computed, inject, onMounted, onUnmounted, shallowRef, type ComputedRef } from 'vue';
import { requireBinding } from '../require-binding.js';
import type { ThemeSnapshot } from '../snapshot.js';
import { isHydrating } from './hydration.js';
import { BINDING } from './key.js';

type Refs = { [Name in keyof ThemeSnapshot]: ComputedRef<ThemeSnapshot[Name]> };

/** The theme of the nearest `ThemeProvider`, as refs, and the function that switches it. */
export function useTheme(): Refs & { setTheme: (name: string) => void } {
  const { subscribe, getSnapshot, serverView, setTheme } = requireBinding(
    inject(BINDING, undefined),
  );
  const snapshot = shallowRef(isHydrating() ? serverView.snapshot : getSnapshot());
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
    setTheme,
  };
}
