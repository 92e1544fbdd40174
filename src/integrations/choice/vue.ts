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
  onUpdated,
  provide,
  shallowRef,
  ssrContextKey,
  watch,
  watchPostEffect,
  type ComputedRef,
  type InjectionKey,
  type VNode,
} from 'vue';
import { FORCED_META } from '../../choice/forcing.js';
import type { ThemeSetters } from '../../choice/names.js';
import { OPTION_NAMES, type ThemeChoiceOptions } from '../../choice/options.js';
import { announceChoice } from '../../choice/storage.js';
import type { ChoiceState } from '../../choice/theme-choice.js';
import { requireProvider } from '../frameworks/require-provider.js';
import { isHydrating } from '../frameworks/vue/hydration.js';
import { scriptOf } from './script.js';
import { createChoiceStore, type ChoiceProviderOptions, type ChoiceStore } from './store.js';

export type ThemeProviderProps = ChoiceProviderOptions;

const PAGE: InjectionKey<[store: ChoiceStore, first: ChoiceProviderOptions]> =
  Symbol('ThemeProvider');

function useChoice(store: ChoiceStore, options: () => ThemeChoiceOptions): void {
  const configure = (): void => store.configure(options());
  onBeforeMount(configure);
  watch(options, configure, { deep: true });
  onUnmounted(store.stop);
}

/** Renders the `<meta>` that forces a theme, and tells the choice whenever it comes or goes. */
function useForcing(): (name: string) => VNode {
  const announce = (): unknown => announceChoice(window);
  for (const hook of [onMounted, onUpdated, onActivated, onDeactivated, onUnmounted])
    hook(announce);
  return (content) => h('meta', { name: FORCED_META, content });
}

/** Chooses the page's theme, which is right from the first paint. It adds no box. */
export const ThemeProvider = defineComponent(
  (props: ThemeProviderProps, { slots, attrs }) => {
    const options = (): ThemeChoiceOptions => {
      const all = { ...attrs, ...props };
      delete all.nonce;
      return all;
    };
    const outer = inject(PAGE, undefined);
    const page = outer ?? [createChoiceStore(options()), { ...options(), nonce: props.nonce }];
    const [store, { nonce, ...first }] = page;
    provide(PAGE, page);
    if (!outer) useChoice(store, options);
    watchPostEffect(() => store.checkForced(props.forcedTheme));
    const forcing = useForcing();
    const innerHTML = inject(ssrContextKey, undefined) ? scriptOf(first) : '';
    const hasScript = !outer || props.forcedTheme;
    return () => {
      const { forcedTheme } = props;
      return [
        forcedTheme ? forcing(forcedTheme) : null,
        hasScript ? h('script', { innerHTML, nonce: props.nonce ?? nonce }) : null,
        slots.default?.(),
      ];
    };
  },
  { name: 'ThemeProvider', inheritAttrs: false, props: [...OPTION_NAMES, 'nonce'] },
);

type Refs = { [Name in keyof ChoiceState]: ComputedRef<ChoiceState[Name]> };

/** The page's choice, as refs, and the functions that switch it. */
export function useTheme(): Refs & ThemeSetters {
  const [store] = requireProvider(inject(PAGE, undefined));
  const state = shallowRef(isHydrating() ? store.serverState : store.getState());
  const update = (): void => void (state.value = store.getState());
  let unsubscribe: (() => void) | undefined;
  onMounted(() => {
    unsubscribe = store.subscribe(update);
    update();
  });
  onUnmounted(() => unsubscribe?.());
  const names = Object.keys(state.value) as (keyof ChoiceState)[];
  const refs = Object.fromEntries(names.map((name) => [name, computed(() => state.value[name])]));
  return { ...(refs as Refs), ...store.setters };
}
