// The app of the hydration tests. Both the server and the browser render it.
import { createElement as h, Fragment, StrictMode, useEffect, useState } from 'react';
import { renderTheme, themeScript } from 'theme-provider-element/server';
import { css, themes } from './fixtures.js';

const storageKey = 'theme';
const pair = {
  light: { vars: themes.light, config: { browserThemeColor: 'red' } },
  dark: { vars: themes.dark, config: { browserThemeColor: 'blue' } },
};
const raw = (tag, nonce, __html) => h(tag, { nonce, dangerouslySetInnerHTML: { __html } });

function Provider({ rendered, nonce, isUnmarked, children }) {
  const attributes = {
    ...rendered.attributes,
    ...(isUnmarked && { 'data-theme-server': undefined }),
  };
  return h(
    Fragment,
    null,
    raw('style', nonce, rendered.css),
    h('theme-provider', attributes, children),
  );
}

function Content({ nonce, isGlobal, isUnmarked }) {
  const [ink, setInk] = useState('green');
  useEffect(() => void (window.isHydrated = true), []);
  const outer = renderTheme({ css, themes: pair, storageKey, global: isGlobal });
  const inner = renderTheme({ outer, theme: ink === 'green' ? { ink, radius: '9px' } : { ink } });
  return h(
    Provider,
    { rendered: outer, nonce, isUnmarked },
    h('theme-switcher'),
    h('p', { id: 'text' }, 'Text'),
    h(
      Provider,
      { rendered: inner, nonce },
      h('p', { id: 'inner', onClick: () => setInk('black') }, 'Inner'),
    ),
  );
}

const Head = ({ nonce }) =>
  h(
    'head',
    null,
    h('link', { rel: 'icon', href: 'data:,' }),
    raw('script', nonce, themeScript({ storageKey, codeOnly: true })),
    h('meta', { name: 'theme-color', content: 'red' }),
    h('title', null, 'Hydration'),
    h('script', { async: true, nonce, src: '/element.js' }),
    h('script', { async: true, nonce, src: '/react.js' }),
  );

export const container = (settings) => h(StrictMode, null, h(Content, settings));

export const wholeDocument = (settings) =>
  h(
    'html',
    null,
    h(Head, settings),
    h(
      'body',
      null,
      h('div', { id: 'root', 'data-settings': JSON.stringify(settings) }, container(settings)),
    ),
  );
