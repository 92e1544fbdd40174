// Small apps, each of which is rendered from a `state`. See vue-scenes.js for those with the same names.
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { ThemeProvider, ThemeSwitcher } from 'theme-provider-element/react';
import { listeners, measure, named, seen } from './shared.js';

const {
  Activity,
  createElement: h,
  StrictMode,
  Suspense,
  useEffect,
  useLayoutEffect,
  useRef,
} = React;

function Chart({ id }) {
  const element = useRef();
  useLayoutEffect(() => measure(element.current));
  return h('p', { id, ref: element }, 'Chart');
}

/** Listens from its own layout effect, and measures the last of its kind too. */
function Listener({ id }) {
  const element = useRef();
  useLayoutEffect(() => {
    const provider = element.current.parentElement;
    const note = ({ detail }) => seen.changes.push(`${id} ${detail.resolvedTheme}`);
    provider.addEventListener('theme-change', note);
    if (id === 'first') measure(document.querySelector('#last'));
    return () => provider.removeEventListener('theme-change', note);
  });
  return h('p', { id, ref: element });
}

function Stall({ isOn }) {
  if (isOn) throw new Promise(() => {});
}

const SCENES = {
  charts: ({ outer, inner }) =>
    h(
      ThemeProvider,
      { ...named, ...outer, ...listeners },
      h(Chart, { id: 'text' }),
      inner && h(ThemeProvider, inner, h(Chart, { id: 'inner' }), h(ThemeSwitcher)),
    ),
  siblings: ({ theme }) =>
    ['first', 'last'].map((id) =>
      h(ThemeProvider, { ...named, key: id, theme }, h(Listener, { id })),
    ),
  preview: (state) =>
    createPortal(
      h('div', null, SCENES.charts(state), h(ThemeSwitcher, { id: 'beside' })),
      document.querySelector('iframe').contentDocument.body,
    ),
  routes: ({ route }) =>
    ['dark', 'plain'].map((name) =>
      h(
        Activity,
        { key: name, mode: name === route ? 'visible' : 'hidden' },
        name === 'dark'
          ? h(
              ThemeProvider,
              { ...named, global: true, theme: 'dark', schemeAttribute: 'class' },
              h(Chart, { id: 'text' }),
            )
          : h('p', { id: 'plain' }, 'Plain'),
      ),
    ),
  suspended: ({ isOn }) =>
    h(
      Suspense,
      { fallback: h('p', { id: 'fallback' }, 'Loading') },
      h(ThemeProvider, { ...named, global: true, theme: 'dark' }, h(Stall, { isOn })),
    ),
};

function App({ scene, ...state }) {
  useEffect(() => void (globalThis.isMounted = true), []);
  return SCENES[scene](state);
}

const tree = (state) => h(StrictMode, null, h(App, state));
let root;

export const toHtml = (state) => renderToString(tree(state));
export const hydrate = (container, state) => void (root = hydrateRoot(container, tree(state)));
export const update = (state) => flushSync(() => root.render(tree(state)));
export const unmount = () => root.unmount();

/** As routers do. React then ends passive effects only after it has painted. */
export const navigate = (state) => React.startTransition(() => root.render(tree(state)));

export function mount(container, state) {
  root = createRoot(container);
  update(state);
}
