import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  mergeProps,
  onBeforeUnmount,
  onMounted,
  onUnmounted,
  onUpdated,
  provide,
  queuePostFlushCb,
  shallowRef,
  ssrContextKey,
  toRaw,
  watch,
  watchPostEffect,
  type ShallowRef,
  type VNode,
} from 'vue';
import { ThemeProviderElement } from '../../../provider/theme-provider-element.js';
import { Binding, type ThemeListeners } from '../binding.js';
import {
  splitProps,
  warnOfMisspeltProps,
  type ComponentOptions,
  type ProviderProperties,
} from '../properties.js';
import { registerProvider } from '../register.js';
import { markupOf } from '../server-markup.js';
import { propsOf, proxyFor, type Component } from './component.js';
import { hydrateFromProvider, isServerOrHydrating } from './hydration.js';
import { BINDING } from './use-theme.js';

export interface ThemeProviderProps extends ProviderProperties, ComponentOptions, ThemeListeners {}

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

/** Renders a `<theme-provider>` that is right from the first paint, on a server too. */
export const ThemeProvider = defineComponent({
  name: 'ThemeProvider',
  inheritAttrs: false,
  props: {
    ...propsOf(ThemeProviderElement.properties),
    as: String,
    nonce: String,
    scriptProps: Object,
  },
  emits: ['themeChange', 'themeError'],
  setup(props: ThemeProviderProps, { attrs, slots, emit, expose }) {
    warnOfMisspeltProps('ThemeProvider', attrs);
    const copies = (['theme', 'themes', 'axes', 'attributeValues'] as const).map(
      (name) => [name, copiedOnChange(() => props[name])] as const,
    );
    const readProperties = (): ProviderProperties => {
      const copied = Object.fromEntries(copies.map(([name, { value }]) => [name, value]));
      return splitProps({ ...props, ...copied })[0];
    };
    const { as, nonce, scriptProps } = props;
    const binding = new Binding(readProperties(), {
      outer: inject(BINDING, undefined),
      as,
      nonce,
      scriptProps,
    });
    provide(BINDING, binding);
    if (inject(ssrContextKey, undefined)) {
      const serverNodes = useServerNodes(binding);
      return () => serverNodes(attrs, slots.default?.());
    }

    const isFromServer = isServerOrHydrating();
    if (isFromServer) hydrateFromProvider(binding.tag);
    else registerProvider(binding.tag);
    const element = shallowRef<ThemeProviderElement>();
    expose(proxyFor(element));
    const listeners: ThemeListeners = {
      onThemeChange: (event) => emit('themeChange', event),
      onThemeError: (event) => emit('themeError', event),
    };

    let provider: ThemeProviderElement | undefined;
    const bind = (): void => {
      binding.bind(provider!);
      // `<KeepAlive>` and `<Suspense>` take the provider off the page at times, and put it back.
      provider!.addController({ hostConnected: queueApply });
    };
    const commit = (): void => provider && binding.commit();
    const apply = (): void => {
      if (!provider) return;
      if (!binding.element) bind();
      binding.apply();
      // A `<Suspense>` that gives up a navigation drops the hooks below, but not this callback.
      queuePostFlushCb(commit);
    };
    const queueApply = (): void => queuePostFlushCb(apply);

    // This effect is queued ahead of the children's hooks, which then find the theme applied.
    watchPostEffect(apply);
    const hooks = {
      onVnodeBeforeMount({ el }: VNode): void {
        element.value = provider = el as ThemeProviderElement;
        if (!isFromServer) bind();
      },
      onVnodeBeforeUpdate: queueApply,
    };
    onMounted(commit);
    onUpdated(commit);
    onBeforeUnmount(() => (provider = undefined));
    onUnmounted(() => binding.release());

    return () => {
      binding.assign(readProperties(), listeners);
      return h(binding.tag, mergeProps(attrs, hooks), slots.default?.());
    };
  },
}) as unknown as Component<ThemeProviderElement, ThemeProviderProps>;

/** Returns the function that renders the provider on a server, after its script and its style. */
function useServerNodes({
  tag,
  serverView,
}: Binding): (attrs: Record<string, unknown>, children?: VNode[]) => VNode[] {
  const { vnode } = getCurrentInstance()!;
  const { script, css, attributes } = markupOf(serverView);

  // Vue passes these on only to a single root, so they are moved to the provider by hand.
  const { scopeId, dirs, transition } = vnode;
  vnode.dirs = vnode.transition = null;
  const own = {
    ...attributes,
    ...(scopeId && { [scopeId]: '' }),
    // The first-paint script may have added the scheme to the provider's classes.
    'data-allow-mismatch': 'class',
  };
  return (attrs, children) => [
    ...(script ? [h('script', { ...serverView.scriptProps, innerHTML: script })] : []),
    h('style', { nonce: serverView.nonce, innerHTML: css }),
    Object.assign(h(tag, mergeProps(attrs, own), children), { dirs, transition }),
  ];
}
