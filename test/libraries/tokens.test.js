import { expect, oneEvent } from '@open-wc/testing';
import { renderTheme } from '../../src/entries/server.ts';
import { attributeText, markup } from '../integrations/server/fixtures.js';
import { BUNDLE, loadScript, openPage, settled, styleOf } from '../support/helpers.js';
import { LIBRARIES } from './libraries.js';

/** For each library, a variable that its rules for light or dark set on the root. */
const CONTESTED = [
  ['Bootstrap', 'bs-body-color'],
  ['daisyUI', 'color-primary'],
  ['daisyUI', 'color-primary', '/node_modules/daisyui/themes.css'],
  ['Pico', 'pico-primary-background'],
  ['Radix Themes', 'crimson-9'],
  ['Mantine', 'mantine-color-body'],
  ['shadcn/ui', 'primary'],
];
const TEXT = '<p id="text"></p>';

describe("a token outranks a library's rules for the root", function () {
  this.timeout(120_000);

  for (const [name, token, url = LIBRARIES[name].url] of CONTESTED) {
    const link = `<link rel="stylesheet" href="${url}">`;
    const themes = { light: { [token]: 'red' }, dark: { [token]: 'blue' } };
    const options = { themes, schemeAttribute: LIBRARIES[name].dark };
    const valueIn = (element) => styleOf(element, `--${token}`);

    async function expectBothThemes({ host, text }, label) {
      for (const theme of ['light', 'dark']) {
        await Object.assign(host, { theme }).ready;
        expect(valueIn(text), `${label}, ${theme}`).to.equal(themes[theme][token]);
      }
    }

    for (const isLinked of [true, false]) {
      it(`${url}, ${isLinked ? 'linked by the page' : 'under native'}`, async () => {
        const head = isLinked ? link : '';
        const own = isLinked ? {} : { native: true, css: await (await fetch(url)).text() };
        for (const place of [{}, { global: true }, ...(isLinked ? [] : [{ isolate: true }])]) {
          const all = { ...options, ...own, ...place };
          const label = JSON.stringify(place);
          const view = await openPage(
            `${head}${BUNDLE}<theme-provider id="host">${TEXT}</theme-provider>`,
          );
          Object.assign(view.host, all);
          await expectBothThemes(view, label);

          const served = await openPage(
            head + markup(renderTheme({ ...all, theme: 'light' }), TEXT, { id: 'host' }),
          );
          expect(valueIn(served.text), `${label}, from the server`).to.equal('red');
          await loadScript(served);
          await expectBothThemes(served, `${label}, taken over`);

          const { html, attributes } = renderTheme({ ...all, theme: 'dark', standalone: true });
          const ahead = await openPage(
            `<html ${options.schemeAttribute}="dark">${head}${html}<div${attributeText(attributes)}>${TEXT}</div>`,
          );
          expect(valueIn(ahead.text), `${label}, standalone`).to.equal('blue');
        }
      });
    }

    it(`${url}, in two providers, where the page can still override it`, async () => {
      const view = await openPage(`${link}<style>.sale{--${token}:gold}</style>${BUNDLE}
        <theme-provider id="one"></theme-provider><theme-provider id="other"></theme-provider>`);
      const { one, other } = view;
      Object.assign(one, options, { theme: 'dark' });
      Object.assign(other, options, { themes: { dark: { [token]: 'teal' } } });
      await settled(view.document);
      expect([one, other].map(valueIn)).to.eql(['blue', 'teal']);
      one.classList.add('sale');
      other.style.setProperty(`--${token}`, 'pink');
      expect([one, other].map(valueIn)).to.eql(['gold', 'pink']);
    });
  }
});

describe('a global provider on a page that links Pico', () => {
  const TOKEN = 'pico-primary-background';
  const LINK = `<link rel="stylesheet" href="${LIBRARIES.Pico.url}">`;
  const provider = (attributes, vars) =>
    `<theme-provider global ${attributes} themes='${JSON.stringify({ light: vars })}'></theme-provider>`;
  const onRoot = (view, token = TOKEN) => styleOf(view.document.documentElement, `--${token}`);

  async function open(html) {
    const view = await openPage(BUNDLE + html);
    await settled(view.document);
    return view;
  }

  for (const attributes of ['', 'scheme-attribute="data-theme"']) {
    const red = provider(attributes, { [TOKEN]: 'red', ink: 'red' });

    it(`sets a token that the page can override, with "${attributes}"`, async () => {
      const view = await open(`${LINK}<style>
        :root{--${TOKEN}:tan} :root.sale{--${TOKEN}:gold} html.sale{--ink:gold}</style>${red}`);
      expect([onRoot(view), onRoot(view, 'ink')]).to.eql(['red', 'red']);
      view.document.documentElement.classList.add('sale');
      expect([onRoot(view), onRoot(view, 'ink')]).to.eql(['gold', 'gold']);
    });

    it(`sets it from a shadow root, with "${attributes}"`, async () => {
      const view = await open(`${LINK}<div id="app"></div>`);
      const root = Object.assign(view.app.attachShadow({ mode: 'open' }), { innerHTML: red });
      await root.firstChild.ready;
      expect(onRoot(view)).to.equal('red');
    });

    it(`sets it when Pico comes later, with "${attributes}"`, async () => {
      const view = await open(red);
      view.document.head.insertAdjacentHTML('beforeend', LINK);
      await oneEvent(view.document.querySelector('link'), 'load');
      await settled(view.document);
      expect(onRoot(view)).to.equal('red');
    });
  }

  it('gives way to a later global provider, whichever changed last', async () => {
    const view = await open(
      LINK + provider('id="first"', { [TOKEN]: 'red' }) + provider('', { [TOKEN]: 'blue' }),
    );
    await Object.assign(view.first, { themes: { light: { [TOKEN]: 'tan' } } }).ready;
    expect(onRoot(view)).to.equal('blue');
  });
});
