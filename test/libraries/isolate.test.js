import { renderTheme } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import { LIBRARIES, minified } from './libraries.js';
import { BUNDLE, loadScript, openPage, serve, settled } from '../support/helpers.js';
import { expectDifferent, expectSame, snapshot, unquoted } from '../support/snapshot.js';

const THEMABLE = `:root{--ink:var(--accent)} body{font:1rem/1.4 sans-serif}
  article{padding:var(--gap,1.5rem);color:var(--ink)} h2::before{content:"§"} li::marker{color:var(--accent)}
  input::placeholder{opacity:.5} @keyframes spin{to{rotate:1turn}} button{animation:spin 1s;border-radius:var(--radius)}`;

const WIDGETS = {
  Bootstrap: { ...LIBRARIES.Bootstrap, native: true },
  'Tailwind 4': { ...LIBRARIES['Tailwind 4'], native: true },
  'themable CSS': {
    url: await serve('widget.css', THEMABLE),
    html: `<article><h2>Title</h2><p>Text <a href="#">link</a> <code>code</code> <q>quote</q></p>
      <ul><li>Item</li></ul><input placeholder="Name"><button>Go</button></article>`,
    tokens: { accent: 'green', radius: '0.5rem' },
  },
};
const PAGES = {
  Bulma: LIBRARIES.Bulma,
  Pico: LIBRARIES.Pico,
  'Tailwind 3': LIBRARIES['Tailwind 3'],
  hostile: { url: '/demo/isolate/hostile.css', html: WIDGETS['themable CSS'].html },
};

/** Keyframes are renamed where the page has the name too; their effects show that they run. */
const SKIPPED = /^animation-name$/;
const boxed = (html) => `<div id="sample" style="position:relative;width:280px">${html}</div>`;
const look = (root) => snapshot(root.querySelector('#sample'), SKIPPED);
const declarations = (tokens) =>
  Object.entries(tokens).map(([name, value]) => `--${name}:${value}`);

const hostPage = ({ url, html }, more) =>
  openPage(`<link rel="stylesheet" href="${url}"><style>:root{overflow:hidden!important}</style><body id="page">
    <section id="own" style="width:280px">${html}</section><main id="content">${more}</main>`);

const attributesOf = ({ url, native, tokens }) =>
  `src="${url}" ${native ? 'native' : ''} theme='${JSON.stringify(tokens)}'`;

const ownPages = {};
const onOwnPage = (name) =>
  (ownPages[name] ??= (async ({ url, html, tokens }) => {
    const style = `<style>:root{overflow:hidden;${declarations(tokens).join(';')}}</style>`;
    return look(
      (await openPage(`<link rel="stylesheet" href="${url}">${style}${boxed(html)}`)).document,
    );
  })(WIDGETS[name]));

describe('an isolated widget is as on a page of its own, and leaves the page as it was', function () {
  this.timeout(120_000);

  for (const [name, widget] of Object.entries(WIDGETS)) {
    for (const [pageName, page] of Object.entries(PAGES)) {
      it(`${name} on a ${pageName} page`, async () => {
        const expected = await onOwnPage(name);
        const view = await hostPage(page, BUNDLE);
        const before = snapshot(view.own);
        view.document.getElementById('content').innerHTML =
          `<theme-provider id="host" ${attributesOf(widget)}>${boxed(widget.html)}</theme-provider>`;
        await view.host.ready;
        expectDifferent(look(view.host), expected, 'without isolate');
        await Object.assign(view.host, { isolate: true }).ready;
        expectSame(look(view.host), expected, 'the widget');
        expectSame(snapshot(view.own), before, 'the page');
      });
    }

    it(`${name} on the hostile page: nested, in a portal, in a shadow root and from the server`, async () => {
      const expected = await onOwnPage(name);
      const { url, native, tokens, html } = widget;
      const provider = (content) =>
        `<theme-provider isolate ${attributesOf(widget)}>${content}</theme-provider>`;
      const view = await hostPage(
        PAGES.hostile,
        `${BUNDLE}${provider(`<theme-provider id="inner">${boxed(html)}</theme-provider>`)}<div id="portal">${boxed(html)}</div><div id="shell"></div>`,
      );
      view.inner.attach(view.portal);
      const root = view.shell.attachShadow({ mode: 'open' });
      root.innerHTML = provider(boxed(html));
      await Promise.all([settled(view.document), settled(root)]);
      for (const [place, holder] of Object.entries({
        nested: view.inner,
        portal: view.portal,
        shadow: root,
      }))
        expectSame(look(holder), expected, place);

      const css = await (await fetch(url)).text();
      const rendered = renderTheme({ css, src: url, native, isolate: true, theme: tokens });
      const served = await hostPage(PAGES.hostile, markup(rendered, boxed(html)));
      expectSame(look(served.document), expected, 'from the server');
      await loadScript(served);
      await settled(served.document);
      expectSame(look(served.document), expected, 'taken over');
    });

    it(`${name} on the hostile page: compiled for a selector, and minified`, async () => {
      const { url, native, tokens, html } = widget;
      const css = await (await fetch(url)).text();
      const compiled = (options) =>
        renderTheme({ standalone: true, selector: '.acme', ...options }).css;
      // Under `native` the tokens can come as a tenant's file, ahead of the shared sheet.
      const sheetsFor = (css) =>
        native
          ? compiled({ theme: tokens }) + compiled({ css, native, isolate: true })
          : compiled({ css, isolate: true, theme: tokens });
      const view = await hostPage(PAGES.hostile, `<div class="acme">${boxed(html)}</div>`);
      const before = snapshot(view.own);
      const style = view.document.body.appendChild(view.document.createElement('style'));
      const lookWith = (text) => {
        style.textContent = text;
        return look(view.document);
      };
      expectSame(lookWith(sheetsFor(css)), await onOwnPage(name), 'the widget');
      expectSame(snapshot(view.own), before, 'the page');
      // Lightning CSS rounds colours, so it has its way with the input first.
      const sheets = sheetsFor(await minified(css, 'lightningcss'));
      const expected = unquoted(lookWith(sheets));
      for (const tool of ['lightningcss', 'esbuild'])
        expectSame(unquoted(lookWith(await minified(sheets, tool))), expected, tool);
    });
  }
});
