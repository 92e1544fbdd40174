import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import {
  BUNDLE,
  GREEN,
  loadScript,
  onCleanup,
  openPage,
  RED,
  serve,
  settled,
  styleOf,
  WHITE,
} from '../support/helpers.js';

const DARK = { background: 'rgb(27, 27, 31)', foreground: 'rgb(242, 242, 245)' };
const USES = 'background:var(--background);color:var(--foreground)';
const css = `#own{${USES}}`;
/** One element is styled by the page, and one by the provider's CSS. */
const CONTENT = `<b id="text" style="${USES}"></b><b id="own"></b>`;

const colorsOf = (element) => [styleOf(element, 'background-color'), styleOf(element)];
const colorsIn = ({ text, own }) => [...colorsOf(text), ...colorsOf(own)];
const twice = (...colors) => [...colors, ...colors];

async function open(html) {
  const view = await openPage(BUNDLE + html);
  await settled(view.document);
  return view;
}

const style = (text) => `<style>${text}</style>`;

/** The style queries of WebKit and Chromium 147 miss a value that is only a property's initial one. */
async function queriesSeeInitialValues() {
  const { probe } = await openPage(`<b id="probe"></b><style>
    @property --a{syntax:"<color>";inherits:true;initial-value:red}
    @container style(--a:var(--a,0)){b{color:green}}</style>`);
  return styleOf(probe) === GREEN;
}

const PAGES = {
  'on :root': () => style(':root{--background:green}'),
  'with no specificity': () => style(':where(html){--background:green}'),
  'in a layer': () => style('@layer base{:root{--background:green}}'),
  'on body': () => style('body{--background:green}'),
  'in a style attribute': () => '<html style="--background:green">',
  'on a wrapper': () => '<div style="--background:green">',
  'as a registered property': () =>
    style('@property --background{syntax:"<color>";inherits:true;initial-value:green}'),
  'in a layer from another origin': async () =>
    `<link rel="stylesheet" href="http://localhost:${location.port}${await serve('a.css', '@layer a{:root{--background:green}}')}">`,
};

describe("built-in tokens give way to the page's", () => {
  beforeEach(() => {
    localStorage.setItem('theme', 'dark');
    onCleanup(() => localStorage.removeItem('theme'));
  });

  for (const global of [true, false]) {
    const kind = global ? 'global' : 'scoped';
    const rendered = renderTheme({ css, global, storageKey: 'theme' });
    const served = themeScript({ storageKey: 'theme' }) + markup(rendered, CONTENT);
    const provider = `<theme-provider id="host" ${global ? 'global' : ''} theme="dark" css="${css}">${CONTENT}</theme-provider>`;

    for (const [where, page] of Object.entries(PAGES)) {
      it(`${where}, under a ${kind} provider, from the server and after it`, async function () {
        if (!global && where.includes('registered') && !(await queriesSeeInitialValues()))
          this.skip();
        const view = await openPage((await page()) + served);
        expect(colorsIn(view)).to.eql(twice(GREEN, DARK.foreground));
        await loadScript(view);
        await settled(view.document);
        expect(colorsIn(view)).to.eql(twice(GREEN, DARK.foreground));
      });
    }

    it(`only for as long as it has them, under a ${kind} provider`, async () => {
      expect(colorsIn(await openPage(served))).to.eql(twice(DARK.background, DARK.foreground));
      const view = await open(provider);
      expect(styleOf(view.text, '--button_radius')).to.equal('0.5em');
      view.document.head.insertAdjacentHTML('beforeend', PAGES['in a layer']());
      expect(colorsIn(view)).to.eql(twice(GREEN, DARK.foreground));
      view.document.head.lastChild.remove();
      expect(colorsIn(view)).to.eql(twice(DARK.background, DARK.foreground));
    });

    it(`in the tokens of a ${kind} provider, and for its scheme's class`, async () => {
      const { host } = await open(
        style(':root{--background:red}.dark{--background:green}') +
          provider.replace('theme=', 'scheme-attribute="class" theme='),
      );
      expect(host.tokens).to.include({ background: 'green', foreground: '#f2f2f5' });
      host.setTheme('light');
      expect(host.tokens).to.include({ background: 'red', foreground: '#1b1b1f' });
    });

    it(`in an inner provider, but not to those of a ${kind} one around it`, async () => {
      const nested = `<theme-provider ${global ? 'global' : ''} theme="light">${provider.replace('global', '')}</theme-provider>`;
      expect(colorsIn(await open(nested))).to.eql(twice(DARK.background, DARK.foreground));
      expect(colorsIn(await open(PAGES['on :root']() + nested))).to.eql(
        twice(GREEN, DARK.foreground),
      );
    });
  }

  it("in the browser's colour", async () => {
    const { document: page } = await open(
      `${PAGES['on :root']()}<meta name="theme-color" content="teal"><theme-provider global></theme-provider>`,
    );
    expect(page.querySelector('meta').content).to.equal('teal');
  });

  it("but a theme's own tokens do not", async () => {
    const { text } = await open(
      `${PAGES['on :root']()}<theme-provider global themes='{"a":{"background":"red"}}'>${CONTENT}</theme-provider>`,
    );
    expect(styleOf(text, 'background-color')).to.equal(RED);
  });

  it('but not to the theme of a global provider beside them', async () => {
    const page = { global: true, themes: { a: { background: 'red', foreground: 'red' } } };
    const view = await openPage(
      markup(renderTheme(page), '') + markup(renderTheme({ theme: 'dark', css }), CONTENT),
    );
    expect(colorsIn(view)).to.eql(twice(DARK.background, DARK.foreground));
    await loadScript(view);
    await settled(view.document);
    expect(colorsIn(view)).to.eql(twice(DARK.background, DARK.foreground));
  });

  it('and neither gets into an isolated provider', async () => {
    const view = await open(
      `${PAGES['on :root']()}<theme-provider global theme="dark"></theme-provider>
      <theme-provider isolate theme="light">${CONTENT}</theme-provider>
      <theme-provider isolate native css="i{color:var(--foreground,red)}"><i id="bare"></i></theme-provider>`,
    );
    expect([styleOf(view.text, 'background-color'), styleOf(view.bare)]).to.eql([WHITE, RED]);
  });
});
