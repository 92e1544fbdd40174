import {
  computed,
  defineComponent,
  h,
  inject,
  onActivated,
  onBeforeMount,
  onDeactivated,
  onMounted,
  onUnmounted,
  provide,
  shallowRef,
  ssrContextKey,
  watch,
  watchPostEffect,
  type ComputedRef,
  type InjectionKey,
} from 'vue';
import { force, FORCED_META } from '../../choice/forcing.js';
import type { ThemeSetters } from '../../choice/names.js';
import { OPTION_NAMES } from '../../choice/options.js';
import type { ChoiceState } from '../../choice/theme-choice.js';
import { requireProvider } from '../frameworks/require-provider.js';
import { isServerOrHydrating } from '../frameworks/vue/hydration.js';
import { scriptOf } from './script.js';
import { createChoiceStore, type ChoiceProviderOptions, type ChoiceStore } from './store.js';

export type ThemeProviderProps = ChoiceProviderOptions;

const STORE: InjectionKey<ChoiceStore> = Symbol('ThemeProvider');

/** Chooses the page's theme, which is right from the first paint. It adds no box. */
export const ThemeProvider = defineComponent(
  (props: ThemeProviderProps, { slots, attrs }) => {
    const outer = inject(STORE, undefined);
    const store = createChoiceStore({ ...props }, outer);
    const { first, configure, stop, check } = store.page;
    provide(STORE, store);

    // `<KeepAlive>` puts a provider away without unmounting it.
    let isActive = true;
    let meta: HTMLMetaElement | undefined;
    const ref = (element: unknown): unknown => (meta = (element as HTMLMetaElement) ?? meta);
    const choose = (): unknown => !outer && isActive && configure(props);
    const forcePage = (): void => meta && force(meta, isActive ? props.forcedTheme : '');
    const leave = (): void => {
      isActive = false;
      if (!outer) stop();
      // The `<meta>` stays on the page for as long as a `<Transition>` runs.
      forcePage();
    };
    onBeforeMount(choose);
    watch(props, choose, { deep: true });
    // This effect is queued ahead of the children's hooks, which then find the theme applied.
    watchPostEffect(() => {
      store.isMounted = true;
      forcePage();
      check({ ...attrs, ...props });
    });
    onActivated(() => {
      // Vue also calls this after mounting.
      if (isActive) return;
      isActive = true;
      forcePage();
      choose();
    });
    onDeactivated(leave);
    onUnmounted(leave);

    const hasScript = !outer || props.forcedTheme;
    const [innerHTML, attributes] = inject(ssrContextKey, undefined)
      ? scriptOf(first, props)
      : [''];
    return () => [
      props.forcedTheme ? h('meta', { name: FORCED_META, content: props.forcedTheme, ref }) : null,
      hasScript ? h('script', { ...attributes, innerHTML }) : null,
      slots.default?.(),
    ];
  },
  { name: 'ThemeProvider', inheritAttrs: false, props: [...OPTION_NAMES, 'nonce', 'scriptProps'] },
);

type Refs = { [Name in keyof ChoiceState]: ComputedRef<ChoiceState[Name]> };

/** The page's choice, as refs, and the functions that switch it. */
export function useTheme(): Refs & ThemeSetters {
  const { page, getState, serverState } = requireProvider(inject(STORE, undefined));
  const state = shallowRef(isServerOrHydrating() ? serverState : getState());
  let unsubscribe: (() => void) | undefined;
  onMounted(() => (unsubscribe = page.subscribe(() => (state.value = getState()))));
  onUnmounted(() => unsubscribe?.());
  const names = Object.keys(state.value) as (keyof ChoiceState)[];
  const refs = Object.fromEntries(names.map((name) => [name, computed(() => state.value[name])]));
  return { ...(refs as Refs), ...page.setters };
}
