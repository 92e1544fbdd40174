import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { forgetChoices, KEY } from '../../choice/pages.js';
import {
  BLACK,
  BLUE,
  GREEN,
  isWebKit,
  openPage,
  RED,
  styleOf,
  until,
} from '../../support/helpers.js';
import { css, themes } from './fixtures.js';

const render = (options) =>
  renderTheme({ css, themes, standalone: true, selector: '.acme', ...options });

const WIDGET = '<div id="root" class="acme" data-tenant="zen"><p id="text">Text</p></div>';

/** A frame takes its system's scheme from its element, except in WebKit. */
async function setSystem(view, scheme) {
  view.frameElement.style.colorScheme = scheme;
  await until(() => view.matchMedia(`(prefers-color-scheme:${scheme})`).matches);
}
const itWithSystem = isWebKit ? it.skip : it;

describe('CSS for a selector', () => {
  afterEach(forgetChoices);

  const SELECTORS = [
    '.acme',
    '#root',
    ' [data-tenant = "zen" i] ',
    '.absent, #root',
    'div.acme:not(.off)',
    'body>p + div',
    '.md\\:é',
    '.\\31 0',
    '[title="$& </style>,{"]',
  ];
  for (const options of [{}, { native: true }, { native: true, isolate: true }]) {
    it(`is confined to any kind of selector, with ${JSON.stringify(options)}`, async () => {
      const css =
        ':root{background:var(--ink);color-scheme:only dark} p{color:var(--ink)} *{top:1px}';
      const view = await openPage(`<div id="styles"></div><p id="outside"></p>
        <div id="root" class="acme md:é 10" data-tenant="zen" title="$&amp; </style>,{"><p id="text"></p></div>`);
      const { styles, root, text, outside } = view;
      for (const selector of SELECTORS) {
        styles.innerHTML = render({ css, selector, theme: 'forest', ...options }).html;
        expect([styleOf(root, 'background-color'), styleOf(text)], selector).to.eql([GREEN, GREEN]);
        expect(styleOf(root, 'color-scheme'), selector).to.include('only');
        expect([styleOf(outside), styleOf(outside, 'top')], selector).to.eql([BLACK, 'auto']);
      }
    });
  }

  it('means the same after it is laid out in lines', async () => {
    const css = String.raw`p { --space: ; --escaped: a\ ; --wide: b\a0; font-family: c${'\u00a0'};
      background-image: url(data:,a;b); quotes: "{" "}"; top : 1px !important; position:relative }
      @layer b {} @layer a { p { left: 1px } } @layer b { p { left: 2px } }`;
    const names = '--escaped --wide font-family background-image quotes top left'.split(' ');
    const pages = [render({ css, native: true }).html, `<style>${css}</style>`];
    const [ours, theirs] = await Promise.all(pages.map((styles) => openPage(styles + WIDGET)));
    for (const name of names)
      expect(styleOf(ours.text, name), name).to.equal(styleOf(theirs.text, name));
  });

  for (const selector of ['.acme', ':root']) {
    itWithSystem(
      `follows the system at ${selector}, and drops a token that a theme lacks`,
      async () => {
        const view = await openPage(render({ selector }).html + WIDGET);
        const look = () => [styleOf(view.text), styleOf(view.text, 'border-top-left-radius')];
        await setSystem(view, 'dark');
        expect(look()).to.eql([BLUE, '4px']);
        await setSystem(view, 'light');
        expect(look()).to.eql([RED, '0px']);
      },
    );

    it(`follows the site's own toggle at ${selector}`, async () => {
      const { text, document: page } = await openPage(
        render({ selector, darkSelector: 'html.night, [data-mode=dark]' }).html + WIDGET,
      );
      expect(styleOf(text)).to.equal(RED);
      page.documentElement.className = 'night';
      expect(styleOf(text)).to.equal(BLUE);
      page.documentElement.className = '';
      page.body.dataset.mode = 'dark';
      expect(styleOf(text)).to.equal(BLUE);
    });
  }

  it('follows the stored choice, also where the selector matches the root element', async () => {
    localStorage[KEY] = 'forest';
    const { html, choice } = render({ storageKey: KEY });
    const script = themeScript({ ...choice, standalone: true });
    const { text } = await openPage(`<html class="acme">${script}${html}<p id="text"></p>`);
    expect(styleOf(text)).to.equal(GREEN);
  });

  it("gives an inner selector the outer one's CSS and themes", async () => {
    const outer = render({ selector: '#root', darkSelector: '.dark' });
    const inner = render({
      selector: '.inner',
      outer,
      css: 'p{top:1px}',
      themes: { dark: { ink: 'green' } },
    });
    const { root, text, nested } = await openPage(`${outer.html}${inner.html}
      <div id="root"><p id="text"></p><div class="inner"><p id="nested"></p></div></div>`);
    expect([styleOf(nested), styleOf(nested, 'top'), styleOf(text, 'top')]).to.eql([
      RED,
      '1px',
      'auto',
    ]);
    root.className = 'dark';
    expect([styleOf(text), styleOf(nested)]).to.eql([BLUE, GREEN]);
  });
});

describe('CSS for a selector, with a schemeAttribute', () => {
  const LIBRARY = `:root,[data-mode=light]{--surface:red} [data-mode=dark]{--surface:blue}
    p{color:var(--ink);background:var(--surface)}`;
  const look = ({ text }) => [styleOf(text), styleOf(text, 'background-color')];

  for (const options of [
    { selector: ':root' },
    { selector: ':root', defaultTheme: 'dark', storageKey: KEY },
    { native: true },
    { native: true, isolate: true },
  ]) {
    it(`has dark tokens only on dark surfaces, with ${JSON.stringify(options)}`, async () => {
      const { html } = render({ css: LIBRARY, schemeAttribute: 'data-mode', ...options });
      const view = await openPage(html + WIDGET);
      if (!isWebKit) await setSystem(view, 'dark');
      expect(look(view)).to.eql([RED, RED]);
      view.document.documentElement.dataset.mode = 'dark';
      expect(look(view)).to.eql([BLUE, BLUE]);
      if (!options.native) return;
      view.root.dataset.mode = 'light';
      expect(look(view)).to.eql([RED, RED]);
    });
  }

  it('follows the class that attributeValues gives', async () => {
    const { html } = render({
      schemeAttribute: 'class',
      attributeValues: { dark: 'x-night', light: '' },
    });
    const { text, document: page } = await openPage(html + WIDGET);
    page.body.className = 'dark';
    expect(styleOf(text)).to.equal(RED);
    page.body.className = 'x-night';
    expect(styleOf(text)).to.equal(BLUE);
  });

  itWithSystem('follows the system while the attribute is absent, if the CSS does', async () => {
    const css = `${LIBRARY}@media (prefers-color-scheme:dark){:root:not([data-mode]){--surface:blue}}`;
    const view = await openPage(
      render({ css, selector: ':root', schemeAttribute: 'data-mode' }).html + WIDGET,
    );
    await setSystem(view, 'dark');
    expect(look(view)).to.eql([BLUE, BLUE]);
    view.document.documentElement.dataset.mode = 'light';
    expect(look(view)).to.eql([RED, RED]);
  });
});

describe('a tenant of a shared sheet', () => {
  const SHARED = `@property --line{syntax:"<color>";inherits:true;initial-value:red}
    @property --edge{syntax:"<color>";inherits:true;initial-value:red}
    :root{--edge:red} :root:not(.a):not(.b){--ink:black} :root.dark{--ink:black;--edge:blue}
    p{color:var(--ink);background:var(--link);border:solid var(--line);outline-color:var(--edge);
      caret-color:var(--ink-alpha_secondary)}`;
  const sharedThemes = {
    light: { ink: '#ff0000', line: 'red', link: 'var(--ink)' },
    dark: { ink: '#0000ff', line: 'blue', link: 'var(--ink)' },
  };
  const tokens = { ink: 'green', line: 'green', edge: 'green' };
  const PROPERTIES = ['color', 'background-color', 'border-top-color', 'outline-color'];
  const colorsOf = (element) => [...new Set(PROPERTIES.map((name) => styleOf(element, name)))];
  const tenant = (options) =>
    renderTheme({ standalone: true, selector: '[data-tenant=zen]', theme: tokens, ...options })
      .html;
  const OTHER = '<div class="acme"><p id="other"></p></div>';

  for (const isolate of [false, true]) {
    const shared = (options) =>
      render({
        css: SHARED,
        themes: sharedThemes,
        native: true,
        isolate,
        darkClass: 'dark',
        ...options,
      }).html;

    async function expectTenant(head, widget = WIDGET) {
      const { root, text, other } = await openPage(head + widget + OTHER);
      expect([colorsOf(text), colorsOf(other)]).to.eql([[GREEN], [RED]]);
      expect(styleOf(text, 'caret-color')).to.match(/^color\(srgb 0 0\.50\d* 0 \/ 0\.6/);
      for (const each of [root, other.parentNode]) each.classList.add('dark');
      expect([colorsOf(text), colorsOf(other)]).to.eql([[GREEN], [BLUE]]);
    }

    it(`wins as a second file in either order, with isolate ${isolate}`, async () => {
      await expectTenant(shared() + tenant());
      await expectTenant(tenant() + shared({ selector: '#root, .acme' }));
      await expectTenant(tenant({ native: true, isolate }) + shared());
    });

    it(`wins as inline properties, also over its own file, with isolate ${isolate}`, async () => {
      const style = 'style="--ink:green;--line:green;--edge:green" class';
      const inline = WIDGET.replace('class', style);
      await expectTenant(shared(), inline);
      await expectTenant(shared() + tenant({ theme: { ink: 'pink', line: 'pink' } }), inline);
    });

    it(`can be named on an ancestor, with isolate ${isolate}`, async () => {
      await expectTenant(
        tenant({ selector: '[data-tenant=zen] .acme' }) + shared(),
        `<main data-tenant="zen">${WIDGET.replace('data-tenant', 'title')}</main>`,
      );
    });
  }

  it("leaves an isolated registered property its own initial value, and the root's style a way to read it", async () => {
    const property = (value) =>
      `@property --line{syntax:"<color>";inherits:true;initial-value:${value}}`;
    const { html } = render({
      css: `${property('green')}p{color:var(--line)}`,
      native: true,
      isolate: true,
    });
    const { root, text } = await openPage(
      `<style>${property('red')}</style>${html}${WIDGET.replace('class', 'style="color:var(--line)" class')}`,
    );
    expect([styleOf(root), styleOf(text)]).to.eql([GREEN, GREEN]);
  });
});
