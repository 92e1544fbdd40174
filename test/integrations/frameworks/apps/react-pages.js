// Whole pages, each with the provider of /choice or of the element. vue-pages.js has their twins.
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { jsx } from 'react/jsx-runtime';
import * as choice from 'theme-provider-element/choice/react';
import * as element from 'theme-provider-element/react';
import { noteRender } from './shared.js';

const { Activity, Component, createElement: h, StrictMode, Suspense, useEffect } = React;

let entry;

/** Unlike `createElement`, `jsx` passes `__source` on, as the code that a compiler writes does. */
const provide = (props, ...children) =>
  jsx(entry.ThemeProvider, {
    ...(entry === element && { global: true }),
    ...props,
    children: h(React.Fragment, null, ...children),
  });

function Reader({ id }) {
  const { setTheme, setAxis, ...state } = entry.useTheme();
  noteRender(id, state, { setTheme, setAxis });
  return h('p', { id }, state.resolvedTheme);
}

/** On a server the content is there. In a browser its code arrives when the test says so. */
const Lazy = React.lazy(
  () => new Promise((resolve) => (globalThis.arrive = () => resolve({ default: () => 'Late' }))),
);
const Late = () => (globalThis.document ? h(Lazy) : 'Late');

function Fail() {
  throw new Error('The route has failed');
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? 'Sorry' : this.props.children);
}

const activity = (isAway, content) => h(Activity, { mode: isAway ? 'hidden' : 'visible' }, content);

/**
 * A router keeps the elements of a route, so that React has no reason to render it again. React takes
 * the style with which it has hidden `<main>` for a mismatch.
 */
const Unhydrated = React.memo(
  ({ children }) =>
    h(Suspense, null, h('main', { suppressHydrationWarning: true }, children, h(Late))),
  () => true,
);
const unhydrated = (route) => h(Unhydrated, null, route);

/** The ways in which a route leaves the page. */
const WAYS = {
  unmounting: (isAway, route) => !isAway && route,
  'an unhydrated <Suspense>': (isAway, route) => !isAway && unhydrated(route),
  'an error boundary': (isAway, route) => h(Boundary, null, route, isAway && h(Fail)),
  '<Activity>': activity,
  'an unhydrated <Activity>': (isAway, route) => activity(isAway, unhydrated(route)),
};

const nest = ([props, ...inner], depth = 0) =>
  props && provide(props, h(Reader, { id: `level${depth}` }), nest(inner, depth + 1));

const PAGES = {
  nested: ({ providers }) => nest(providers),
  route: ({ layout, route, way, isAway }) =>
    provide(layout, h(Reader, { id: 'level0' }), WAYS[way](isAway, nest([route], 1))),
  putAway: ({ providers, isAway }) => activity(isAway, nest(providers)),
  switcher: ({ switcher }) => provide({}, jsx(element.ThemeSwitcher, switcher)),
};

function App({ page, isElement, ...state }) {
  entry = isElement ? element : choice;
  useEffect(() => void (globalThis.isMounted = true), []);
  return PAGES[page](state);
}

const tree = (state) => h(StrictMode, null, h(App, state));
let root;

export const toHtml = (state) => renderToString(tree(state));
export const hydrate = (container, state) => void (root = hydrateRoot(container, tree(state)));
export const update = (state) => flushSync(() => root.render(tree(state)));

export function mount(container, state) {
  root = createRoot(container);
  update(state);
}
