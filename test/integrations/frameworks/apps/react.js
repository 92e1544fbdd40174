import { createElement as h, StrictMode, useEffect, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { ThemeProvider, ThemeSwitcher, useTheme } from 'theme-provider-element/react';
import { listeners, noteEffect, propsOf } from './shared.js';

function Consumer({ id }) {
  const { setTheme, ...state } = useTheme();
  const { ink } = state.tokens;
  useEffect(() => noteEffect(id, ink), [id, ink]);
  return h('p', { id, onClick: () => setTheme('forest') }, JSON.stringify(state));
}

function Chooser({ name }) {
  const { setTheme } = useTheme();
  useLayoutEffect(() => setTheme(name), [setTheme, name]);
}

const ref = (element) => void (globalThis.provider = element);

function App({ outer, inner, switcher, chosenOnMount, bare }) {
  useEffect(() => void (globalThis.isMounted = true), []);
  if (bare)
    return h(
      'theme-provider',
      { ...propsOf(bare), 'ontheme-change': listeners.onThemeChange },
      h('p', { id: 'text' }),
    );
  if (!outer) return h(Consumer);
  const { class: className, ...props } = propsOf(outer);
  return h(
    ThemeProvider,
    { ...props, ...listeners, className, ref },
    h(ThemeSwitcher, switcher),
    h(Consumer, { id: 'text' }),
    chosenOnMount && h(Chooser, { name: chosenOnMount }),
    inner && h(ThemeProvider, propsOf(inner), h(Consumer, { id: 'inner' })),
  );
}

const tree = (settings) => h(StrictMode, null, h(App, settings));
let root;

export const toHtml = (settings) => renderToString(tree(settings));
export const hydrate = (container, settings) =>
  void (root = hydrateRoot(container, tree(settings)));
export const update = (settings) => flushSync(() => root.render(tree(settings)));
export const unmount = () => root.unmount();

export function mount(container, settings) {
  root = createRoot(container);
  update(settings);
}
