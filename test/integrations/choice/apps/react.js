import { createElement as h, StrictMode, useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as choice from 'theme-provider-element/choice/react';
import * as element from 'theme-provider-element/react';

function Page({ isElement, options: first, forced }) {
  const { ThemeProvider } = isElement ? element : choice;
  const [forcedTheme, setForced] = useState(forced);
  const [options, configure] = useState(first);
  useEffect(() => void Object.assign(window, { force: setForced, configure }), []);
  const content = h(Content, { isElement });
  const route =
    forcedTheme &&
    h(
      ThemeProvider,
      { forcedTheme, ...(isElement && { global: true }) },
      h('b', { id: 'route' }, 'Route'),
    );
  return h(ThemeProvider, options, route, content);
}

function Content({ isElement }) {
  const theme = (isElement ? element : choice).useTheme();
  useEffect(() => void (window.theme = theme));
  return h('p', { id: 'text' }, `${theme.resolvedTheme} ${theme.resolvedAxes.density}`);
}

const appFor = (props) => h(StrictMode, null, h(Page, props));

export const toHtml = (props) => renderToString(appFor(props));
export const hydrate = (root, props) => void hydrateRoot(root, appFor(props));
export const mountAsDocument = (props) =>
  createRoot(document).render(h('html', null, h('head'), h('body', null, appFor(props))));
export const mount = (root, props) => createRoot(root).render(appFor(props));
