import * as choice from 'theme-provider-element/choice/vue';
import * as element from 'theme-provider-element/vue';
import { createApp, createSSRApp, h, onMounted, ref, shallowRef } from 'vue';
import { renderToString } from 'vue/server-renderer';

function pageFor({ isElement, options: first, forced }) {
  const { ThemeProvider, useTheme } = isElement ? element : choice;
  const Content = {
    setup() {
      const theme = useTheme();
      onMounted(() => (window.theme = theme));
      return () =>
        h('p', { id: 'text' }, `${theme.resolvedTheme.value} ${theme.resolvedAxes.value.density}`);
    },
  };
  return {
    setup() {
      const forcedTheme = ref(forced);
      const options = shallowRef(first);
      onMounted(() => {
        window.force = (name) => (forcedTheme.value = name);
        window.configure = (next) => (options.value = next);
      });
      const route = () =>
        h(
          ThemeProvider,
          { forcedTheme: forcedTheme.value, ...(isElement && { global: true }) },
          () => h('b', { id: 'route' }, 'Route'),
        );
      return () =>
        h(ThemeProvider, options.value, () => [forcedTheme.value ? route() : null, h(Content)]);
    },
  };
}

export const toHtml = (props) => renderToString(createSSRApp(pageFor(props)));
export const hydrate = (root, props) => void createSSRApp(pageFor(props)).mount(root);
export const mount = (root, props) => void createApp(pageFor(props)).mount(root);
