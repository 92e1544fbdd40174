import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  mergeProps,
  onBeforeUnmount,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  provide,
  shallowRef,
  ssrContextKey,
  toRaw,
  watch,
  type ShallowRef,
  type VNode,
} from 'vue';
import { ThemeProviderElement } from '../../../elements/provider/theme-provider-element.js';
import { Binding, type ThemeListeners } from '../binding.js';
import { splitProps, type ProviderProperties } from '../properties.js';
import { registerElements } from '../register.js';
import { propsOf, type Component } from './declarations.js';
import { standInFor } from './expose-element.js';
import { isHydrating } from './hydration.js';
import { BINDING } from './key.js';

export interface ThemeProviderProps extends ProviderProperties, ThemeListeners {
  /** For the style and the script that a server writes, here and in inner providers. */
  nonce?: string;
}

/** The element notices only a new object, so reactive data is copied when anything in it changes. */
function copiedOnChange<Value>(source: () => Value): ShallowRef<Value> {
  const copy = shallowRef();
  const update = (value: Value): void => {
    const isData = isReactive(value) && Object.getPrototypeOf(value) === Object.prototype;
    copy.value = isData ? { ...value } : toRaw(value);
  };
  watch(source, update, { deep: true, immediate: true });
  return copy;
}

/** A `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = defineComponent({
  name: 'ThemeProvider',
  inheritAttrs: false,
  props: { ...propsOf(ThemeProviderElement.properties), nonce: String },
  emits: ['themeChange', 'themeError'],
  setup(props: ThemeProviderProps, { attrs, slots, emit, expose }) {
    const theme = copiedOnChange(() => props.theme);
    const themes = copiedOnChange(() => props.themes);
    const readProperties = (): ProviderProperties =>
      splitProps({ ...props, theme: theme.value, themes: themes.value })[0];
    let properties = readProperties();
    const binding = new Binding(properties, inject(BINDING, undefined), props.nonce);
    provide(BINDING, binding);

    const { serverView } = binding;
    const markup = inject(ssrContextKey, undefined) ? serverView.markup() : undefined;
    const isFromServer = !!markup || isHydrating();
    if (!isFromServer) registerElements();

    const element = shallowRef<ThemeProviderElement>();
    expose(standInFor(element));
    const commit = (): void => {
      binding.assign(element.value!, properties);
      binding.commit({
        onThemeChange: (event) => emit('themeChange', event),
        onThemeError: (event) => emit('themeError', event),
      });
    };
    onMounted(commit);
    onUpdated(commit);
    onBeforeUpdate(() => binding.release());
    onBeforeUnmount(() => binding.release());

    const onVnodeBeforeMount = ({ el }: VNode): void => {
      element.value = el as ThemeProviderElement;
      // Under `<Suspense>` it is on the page before it is mounted.
      if (!isFromServer) binding.assign(element.value, properties);
    };
    // Vue passes a parent's scope for styles on to a single root only.
    const { scopeId } = getCurrentInstance()!.vnode;
    const serverAttributes = markup && {
      ...markup.attributes,
      ...(scopeId && { [scopeId]: '' }),
      // The scheme may be among its classes before it hydrates.
      'data-allow-mismatch': 'class',
    };
    // Vue leaves the server's text as it is, so hydration need not work it out again.
    const rawText = (tag: string, innerHTML = ' '): VNode =>
      h(tag, { innerHTML, nonce: markup && serverView.nonce });

    return () => {
      properties = readProperties();
      const own = mergeProps(attrs, serverAttributes ?? {}, { onVnodeBeforeMount });
      const provider = h('theme-provider', own, slots.default?.());
      if (!isFromServer) return provider;
      const script = serverView.hasScript ? [rawText('script', markup?.script || undefined)] : [];
      return [...script, rawText('style', markup?.css), provider];
    };
  },
}) as unknown as Component<ThemeProviderElement, ThemeProviderProps>;
