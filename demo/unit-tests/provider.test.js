import { ThemeStyler } from 'theme-provider-element';
import { ThemeChoice } from 'theme-provider-element/choice';
import { renderTheme } from 'theme-provider-element/server';
import { BLUE, css, GREEN, mount, RED, settled, styleOf, themes } from './fixtures.js';

test('styles its content, and nothing else', async () => {
  document.body.innerHTML = '<p id="outside"></p>';
  const provider = await mount({}, '<p id="inside"></p>');
  expect(provider.tokens).toEqual({ ink: RED });
  expect(styleOf('#inside')).toBe(RED);
  expect(styleOf('#outside')).not.toBe(RED);
  expect(styleOf('theme-provider', 'display')).toBe('block');
  expect(styleOf('theme-provider', '--ink')).toBe(RED);
});

test('switches, announces and stores', async () => {
  const heard = [];
  const provider = await mount({ storageKey: 'theme' });
  provider.addEventListener('theme-change', ({ detail }) => heard.push(detail.resolvedTheme));
  for (const [name, color] of [
    ['dark', BLUE],
    ['light', RED],
    ['dark', BLUE],
  ]) {
    provider.setTheme(name);
    expect(styleOf('p')).toBe(color);
    expect(styleOf('theme-provider', '--ink')).toBe(color);
  }
  expect(heard).toEqual(['dark', 'light', 'dark']);
  expect(localStorage.getItem('theme')).toBe('dark');
  expect((await mount({ storageKey: 'theme' })).scheme).toBe('dark');
});

test('follows a change to one rule among many', async () => {
  const others = Array.from({ length: 40 }, (_, n) => `.c${n} { top: var(--top) }`).join('');
  const provider = await mount({ css: css + others, theme: { ink: RED, top: '1px' } });
  provider.theme = { ink: GREEN, top: '1px' };
  await provider.ready;
  expect(styleOf('p')).toBe(GREEN);
});

test('reports bad input, and keeps its theme', async () => {
  const codes = [];
  const provider = await mount({ theme: 'dark' });
  provider.addEventListener('theme-error', (event) => {
    event.preventDefault();
    codes.push(event.detail.code);
  });
  provider.setTheme('sepia');
  expect(codes).toEqual(['unknown-theme']);
  expect(styleOf('p')).toBe(BLUE);
});

test('nests', async () => {
  await mount(
    {},
    '<p id="outer"></p><theme-provider theme="dark"><p id="inner"></p></theme-provider>',
  );
  expect([styleOf('#outer'), styleOf('#inner')]).toEqual([RED, BLUE]);
});

test('themes portals', async () => {
  const provider = await mount({ theme: 'dark', portals: '.toast' }, '');
  document.body.insertAdjacentHTML('beforeend', '<div class="toast"><p></p></div>');
  await settled(provider);
  expect(styleOf('p')).toBe(BLUE);
});

test('themes the document, and leaves nothing behind', async () => {
  const dark = { vars: themes.dark, config: { browserThemeColor: BLUE } };
  const provider = await mount({ global: true, schemeAttribute: 'class', themes: { dark } }, '');
  document.body.append(document.createElement('p'));
  expect(styleOf('p')).toBe(BLUE);
  expect(document.documentElement.className).toBe('dark');
  expect(document.querySelector('meta[name=theme-color]').content).toBe(BLUE);
  provider.remove();
  await new Promise((resolve) => setTimeout(resolve));
  expect(styleOf('p')).not.toBe(BLUE);
  expect(document.head.innerHTML).toBe('');
});

test('reads child styles and themes', async () => {
  const content = `<style type="text/theme">p { top: var(--top) }</style>
    <script type="application/json">{ "light": { "top": "3px" } }</script><p></p>`;
  await mount({}, content);
  expect(styleOf('p', 'top')).toBe('3px');
});

test('passes over CSS that the DOM does not know', async () => {
  const modern = `@layer { a { top: 0 } } @property --x { syntax: '*'; inherits: true }
    @scope (a) { b { top: 0 } } a { &:hover { top: 0 } } a:has(> b)::backdrop { top: 0 }
    @starting-style { a { top: 0 } } @keyframes fade { to { opacity: 0 } }`;
  await mount({ css: modern + css });
  expect(styleOf('p')).toBe(RED);
});

const withAssets = {
  ...themes,
  dark: { vars: themes.dark, fonts: { A: 'a.woff2' }, preloadImages: ['a.png'] },
};

test.each([
  ['transition="none"', { transition: 'none' }],
  ['transition="view"', { transition: 'view' }],
  ['isolate', { isolate: true, rootFontSize: '10px' }],
  ['dark-class', { darkClass: 'night' }],
  ['scheme-attribute', { schemeAttribute: 'data-mode' }],
  ['fonts and images', { themes: withAssets }],
])('switches with %s', async (_, properties) => {
  const provider = await mount(properties);
  provider.setTheme('dark');
  await provider.ready;
  expect(styleOf('p')).toBe(BLUE);
});

test('applies a native stylesheet', async () => {
  const library = '@keyframes fade { to { opacity: 0 } } p { top: 1px } .dark p { top: 2px }';
  const provider = await mount({ native: true, css: library, schemeAttribute: 'class' });
  expect(styleOf('p', 'top')).toBe('1px');
  provider.setTheme('dark');
  expect(styleOf('p', 'top')).toBe('2px');
});

test('works in a shadow root', async () => {
  const root = document.body
    .appendChild(document.createElement('div'))
    .attachShadow({ mode: 'open' });
  const provider = await mount({ theme: 'dark', native: true, css: '@keyframes a {}' }, '', root);
  expect(provider.tokens).toEqual({ ink: BLUE });
});

test("takes a server's attributes", async () => {
  const provider = document.createElement('theme-provider');
  for (const [name, value] of Object.entries(
    renderTheme({ css, themes, theme: 'dark' }).attributes,
  ))
    provider.setAttribute(name, value);
  provider.innerHTML = '<p></p>';
  await document.body.appendChild(provider).ready;
  expect(styleOf('p')).toBe(BLUE);
});

test('a ThemeStyler applies and replaces a theme', () => {
  document.body.innerHTML = '<p></p>';
  const styler = new ThemeStyler({ css });
  for (const ink of [GREEN, BLUE]) {
    styler.applyTheme({ ink });
    expect(styleOf('p')).toBe(ink);
  }
  styler.destroy();
  expect(styleOf('p')).not.toBe(BLUE);
});

test('chooses without an element', () => {
  const choice = new ThemeChoice({ schemeAttribute: 'class' });
  expect(document.documentElement.className).toBe('light');
  choice.dispose();
});
