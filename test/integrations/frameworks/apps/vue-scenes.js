// Small apps, each of which is rendered from a `state`. See react-scenes.js for those with the same names.
import {
  createApp,
  createSSRApp,
  h,
  KeepAlive,
  nextTick,
  onActivated,
  onMounted,
  onUpdated,
  ref,
  shallowRef,
  Suspense,
  Transition,
  vShow,
  withDirectives,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/vue';
import { listeners, measure, named } from './shared.js';

const state = shallowRef();

const Chart = {
  props: ['id'],
  setup({ id }) {
    const element = ref();
    const { setTheme } = useTheme();
    for (const hook of [onMounted, onUpdated, onActivated]) hook(() => measure(element.value));
    const onClick = () => setTheme('forest');
    return () => h('p', { id, ref: element, onClick, title: JSON.stringify(state.value) }, 'Chart');
  },
};

const charts = ({ outer, inner }) =>
  h(ThemeProvider, { ...named, ...outer, ...listeners }, () => [
    h(Chart, { id: 'text' }),
    inner && h(ThemeProvider, inner, () => [h(Chart, { id: 'inner' }), h(ThemeSwitcher)]),
  ]);

const Page = { setup: () => () => charts(state.value) };
const Stall = { setup: () => new Promise(() => {}) };

const SCENES = {
  charts,
  navigating: ({ isLeaving }) => h(Suspense, null, () => h(isLeaving ? Stall : Page)),
  keptAlive: ({ isAway }) => h(KeepAlive, null, () => (isAway ? h('i') : h(Page))),
  shown: ({ isShown, ...rest }) => h('div', withDirectives(charts(rest), [[vShow, isShown]])),
  fading: ({ isAway }) =>
    h(
      'div',
      h(Transition, { mode: 'out-in' }, () => (isAway ? h('i', 'Away') : h(Page))),
    ),
};

const App = {
  setup() {
    onMounted(() => (globalThis.isMounted = true));
    return () => SCENES[state.value.scene](state.value);
  },
};

let app;

function start(create, given) {
  state.value = given;
  return (app = create(App));
}

export const toHtml = (given) => renderToString(start(createSSRApp, given));
export const hydrate = (container, given) => void start(createSSRApp, given).mount(container);
export const mount = (container, given) => void start(createApp, given).mount(container);
export const unmount = () => app.unmount();

export async function update(given) {
  state.value = given;
  await nextTick();
}
