import { createApp, createSSRApp, h, nextTick, onMounted, ref, watchPostEffect } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/vue';
import { listeners, noteEffect, propsOf } from './shared.js';

const Consumer = {
  props: ['id'],
  setup({ id }) {
    const { setTheme, ...refs } = useTheme();
    const state = () =>
      Object.fromEntries(Object.entries(refs).map(([name, { value }]) => [name, value]));
    watchPostEffect(() => noteEffect(id, refs.tokens.value.ink));
    return () => h('p', { id, onClick: () => setTheme('forest') }, JSON.stringify(state()));
  },
};

const Chooser = {
  props: ['name'],
  setup({ name }) {
    const { setTheme } = useTheme();
    onMounted(() => setTheme(name));
    return () => null;
  },
};

export const settings = ref();

const App = {
  // As the compiler writes for a component with scoped styles.
  __scopeId: 'data-v-app',
  setup() {
    onMounted(() => (globalThis.isMounted = true));
    return () => {
      const { outer, inner, switcher, chosenOnMount, bare, reactiveTheme } = settings.value;
      if (bare)
        return h(
          'theme-provider',
          { ...propsOf(bare), 'onTheme-change': listeners.onThemeChange },
          h('p', { id: 'text' }),
        );
      if (!outer) return h(Consumer);
      const props = {
        theme: reactiveTheme,
        ...propsOf(outer),
        ...listeners,
        ref: (exposed) => (globalThis.provider = exposed),
      };
      return h(ThemeProvider, props, () => [
        h(ThemeSwitcher, switcher),
        h(Consumer, { id: 'text' }),
        chosenOnMount && h(Chooser, { name: chosenOnMount }),
        inner && h(ThemeProvider, propsOf(inner), () => h(Consumer, { id: 'inner' })),
      ]);
    };
  },
};

let app;

function start(create, given) {
  settings.value = given;
  return (app = create(App));
}

export const toHtml = (given) => renderToString(start(createSSRApp, given));
export const hydrate = (container, given) => void start(createSSRApp, given).mount(container);
export const unmount = () => app.unmount();

export async function mount(container, given) {
  start(createApp, given).mount(container);
  await nextTick();
}

export async function update(given) {
  settings.value = given;
  await nextTick();
}
