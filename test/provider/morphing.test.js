import { expect } from '@open-wc/testing';
import { renderTheme } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import {
  BLUE,
  GREEN,
  newFolder,
  openPage,
  RED,
  serve,
  settled,
  styleOf,
} from '../support/helpers.js';

const css = 'p { color: var(--ink) }';
const themes = {
  light: { ink: 'red' },
  dark: { vars: { ink: 'blue' }, config: { browserThemeColor: 'navy' } },
};
const BUNDLE = '<script src="/dist/theme-provider.min.js"></script>';
const script = (path) => `<script src="/node_modules/${path}"></script>`;
const bodyOf = (view, html) => new view.DOMParser().parseFromString(html, 'text/html').body;

/** Each library's scripts, and how it morphs a page into `html`, which the server now has too. */
const LIBRARIES = {
  morphdom: [
    script('morphdom/dist/morphdom-umd.js'),
    (view, html) => view.morphdom(view.document.body, bodyOf(view, html)),
  ],
  idiomorph: [
    script('idiomorph/dist/idiomorph.js'),
    (view, html) => view.eval('Idiomorph').morph(view.document.documentElement, html),
  ],
  htmx: [
    script('htmx.org/dist/htmx.js') + script('idiomorph/dist/idiomorph-ext.js'),
    (view) =>
      view.htmx.ajax('get', view.location.href, {
        source: 'main',
        target: 'main',
        select: 'main',
        swap: 'morph',
      }),
  ],
  Turbo: [
    `<meta name="turbo-refresh-method" content="morph">${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}`,
    (view) =>
      new Promise((resolve) => {
        view.addEventListener('turbo:morph', resolve, { once: true });
        view.Turbo.session.refresh(view.location.href);
      }),
  ],
};

const content = (word) => `<theme-switcher></theme-switcher><p id="text">${word}</p>`;
const inner = '<p id="inner"></p>';

/** The same providers, as a template writes them and as `renderTheme` does. */
const MARKUP = {
  plain: (word, ink, global) => `
    <theme-provider id="outer" ${global ? 'global' : ''} scheme-attribute="class" themes='${JSON.stringify(themes)}'>
      <style type="text/theme">${css}</style>${content(word)}
      <theme-provider theme='{"ink":"${ink}"}'>${inner}</theme-provider>
    </theme-provider>`,
  'server-rendered'(word, ink, global) {
    const outer = renderTheme({ css, themes, global, schemeAttribute: 'class' });
    const nested = markup(renderTheme({ outer, theme: { ink } }), inner);
    return markup(outer, content(word) + nested, { id: 'outer' });
  },
};

for (const [library, [scripts, morph]] of Object.entries(LIBRARIES)) {
  describe(`a page that ${library} morphs`, () => {
    for (const [kind, providers] of Object.entries(MARKUP)) {
      for (const global of [false, true]) {
        it(`keeps the visitor's theme in a ${kind}${global ? ', global' : ''} provider`, async () => {
          const folder = newFolder();
          const pageOf = (
            word,
            ink,
          ) => `<html><head><meta name="theme-color" content="white">${BUNDLE}${scripts}</head>
            <body><main hx-ext="morph">${providers(word, ink, global)}
            <div id="portal"><p id="attached"></p></div></main></body></html>`;
          const view = await openPage(pageOf('Before', 'green'), { folder });
          const { document: page, outer, text, portal } = view;
          const problems = [];
          view.addEventListener('theme-error', ({ detail }) => problems.push(detail.message));
          outer.attach(portal);
          outer.setTheme('dark');
          await settled(page);

          for (const [word, ink, color] of [
            ['After', 'green', GREEN],
            ['Again', 'red', RED],
          ]) {
            const html = `<!doctype html>${pageOf(word, ink)}`;
            await serve('page.html', html, { folder });
            // Microtasks still run after the morph, but no frame is drawn and no task has its turn.
            const shown = new Promise((resolve) =>
              new view.MutationObserver(async () => {
                for (let turn = 0; turn < 20; turn++) await undefined;
                resolve(
                  ['text', 'inner', 'attached'].map((id) => styleOf(page.getElementById(id))),
                );
              }).observe(text, { childList: true, characterData: true, subtree: true }),
            );
            await morph(view, html);
            expect(await shown).to.deep.equal([BLUE, color, BLUE]);
            await settled(page);
            expect([text.isConnected, text.textContent]).to.deep.equal([true, word]);
            expect((global ? page.documentElement : outer).className).to.equal('dark');
            expect(page.querySelector('[name=theme-color]').content).to.equal(
              global ? 'navy' : 'white',
            );
          }
          page.querySelector('theme-switcher').shadowRoot.querySelector('button').click();
          expect([styleOf(text), problems]).to.deep.equal([RED, []]);
        });
      }
    }
  });
}

describe('marks that other code changes', () => {
  const HTML = `${BUNDLE}<theme-provider id="outer" css="${css}" themes='${JSON.stringify(themes)}'
    theme="light"><p id="text"></p></theme-provider>`;

  it('are put right when a snapshot brings back older ones', async () => {
    const view = await openPage(HTML + script('morphdom/dist/morphdom-umd.js'));
    const snapshot = view.outer.outerHTML;
    view.outer.css = 'p { color: green }';
    view.outer.setTheme('dark');
    view.morphdom(view.outer, snapshot);
    await settled(view.document);
    expect([styleOf(view.text), styleOf(view.text, 'color-scheme')]).to.deep.equal([GREEN, 'dark']);
  });

  it('do not hang the page when that code never gives in', async () => {
    const { document: page, outer, text } = await openPage(HTML);
    const strip = () => {
      for (const name of outer.getAttributeNames())
        if (name.startsWith('data-')) outer.removeAttribute(name);
    };
    const observer = new MutationObserver(strip);
    observer.observe(outer, { attributes: true });
    strip();
    await settled(page);
    observer.disconnect();
    outer.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
  });
});
