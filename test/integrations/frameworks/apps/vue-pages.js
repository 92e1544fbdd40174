// Whole pages, each with the provider of /choice or of the element. react-pages.js has their twins.
import * as choice from 'theme-provider-element/choice/vue';
import * as element from 'theme-provider-element/vue';
import {
  createApp,
  createSSRApp,
  defineAsyncComponent,
  h,
  KeepAlive,
  nextTick,
  onMounted,
  shallowRef,
  Suspense,
  Transition,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { noteRender } from './shared.js';

const state = shallowRef();
const entry = () => (state.value.isElement ? element : choice);

const provide = (props, children) =>
  h(entry().ThemeProvider, { ...(state.value.isElement && { global: true }), ...props }, children);

const Reader = {
  props: ['id'],
  setup({ id }) {
    const { setTheme, setAxis, ...refs } = entry().useTheme();
    return () => {
      const values = Object.entries(refs).map(([name, { value }]) => [name, value]);
      noteRender(id, Object.fromEntries(values), { setTheme, setAxis });
      return h('p', { id }, refs.resolvedTheme.value);
    };
  },
};

const nest = ([props, ...inner], depth = 0) =>
  props && provide(props, () => [h(Reader, { id: `level${depth}` }), nest(inner, depth + 1)]);

const Route = { render: () => h('main', nest([state.value.route], 1)) };
const Nested = { render: () => h('main', nest(state.value.providers)) };
const Other = { setup: async () => () => h('aside') };
const Plain = { render: () => h('aside') };

/** On a server the route is there. In a browser its code never arrives. */
const Late = defineAsyncComponent(async () =>
  globalThis.document ? new Promise(() => {}) : Route,
);

const onLeave = (element, done) => setTimeout(done, 50);
const fading = (content, mode) => h(Transition, { css: false, onLeave, mode }, () => content);
const keptAlive = (isAway, page) => h(KeepAlive, null, () => h(isAway ? Plain : page));

/** The ways in which a route leaves the page. */
const WAYS = {
  unmounting: (isAway) => h(isAway ? Plain : Route),
  'an unhydrated component': (isAway) => h(isAway ? Plain : Late),
  '<Transition>': (isAway) => fading(h(isAway ? Plain : Route)),
  '<KeepAlive>': (isAway) => keptAlive(isAway, Route),
  '<KeepAlive> in a <Transition>': (isAway) => fading(keptAlive(isAway, Route)),
  '<Suspense> in a <Transition>': (isAway) =>
    fading(
      h(Suspense, null, () => h(isAway ? Other : Route)),
      'out-in',
    ),
};

const PAGES = {
  nested: ({ providers }) => nest(providers),
  route: ({ layout, way, isAway }) =>
    provide(layout, () => [h(Reader, { id: 'level0' }), WAYS[way](isAway)]),
  putAway: ({ isAway }) => keptAlive(isAway, Nested),
  switcher: ({ switcher }) => provide({}, () => h(element.ThemeSwitcher, switcher)),
};

const App = {
  setup() {
    onMounted(() => (globalThis.isMounted = true));
    return () => PAGES[state.value.page](state.value);
  },
};

function start(create, given) {
  state.value = given;
  return create(App);
}

export const toHtml = (given) => renderToString(start(createSSRApp, given));
export const hydrate = (container, given) => void start(createSSRApp, given).mount(container);
export const mount = (container, given) => void start(createApp, given).mount(container);

export async function update(given) {
  state.value = given;
  await nextTick();
}
