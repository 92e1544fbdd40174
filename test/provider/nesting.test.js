import { ContextConsumer } from '@lit/context';
import { expect } from '@open-wc/testing';
import { ReactiveElement } from 'lit';
import {
  currentTheme,
  setTheme,
  themeContext,
  ThemeProviderElement,
} from '../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mount,
  mountNow,
  nextTask,
  onCleanup,
  RED,
  settled,
  styleOf,
} from '../support/helpers.js';

const themes = { light: { c: 'red' }, dark: { c: 'blue' }, moss: { c: 'green' } };
const colors = (...elements) => elements.map((element) => styleOf(element));

/** An outer provider with `css` and the themes, and an inner one, each around a `p`. */
const pair = (css, inner = { theme: 'dark' }, outer = {}) =>
  mount(
    `<theme-provider id="outer" theme="light"><div class="page"><p id="a"></p>
      <theme-provider id="inner"><p id="b"></p></theme-provider></div></theme-provider>`,
    { outer: { css, themes, ...outer }, inner },
  );

describe('nested providers', () => {
  it('gives light in dark in light, whichever is updated last', async () => {
    const { outer, middle, a, b, c } = await mount(
      `<theme-provider id="outer" theme="light" css="p{color:var(--c)}"><p id="a"></p>
        <theme-provider id="middle" theme="dark"><p id="b"></p>
          <theme-provider theme="light"><p id="c"></p></theme-provider></theme-provider></theme-provider>`,
      { outer: { themes } },
    );
    expect(colors(a, b, c)).to.eql([RED, BLUE, RED]);
    expect([a, b, c].map((each) => styleOf(each, 'color-scheme'))).to.eql([
      'light',
      'dark',
      'light',
    ]);
    outer.setTheme('moss');
    expect(colors(a, b, c)).to.eql([GREEN, BLUE, RED]);
    middle.setTheme('moss');
    outer.setTheme('dark');
    expect(colors(a, b, c)).to.eql([BLUE, GREEN, RED]);
  });

  it('follows the outer theme while it has none of its own', async () => {
    const { outer, inner, b } = await pair('p{color:var(--c)}', { theme: { extra: 1 } });
    outer.setTheme('dark');
    expect([styleOf(b), inner.resolvedTheme, inner.scheme, inner.tokens]).to.eql([
      BLUE,
      'dark',
      'dark',
      { c: 'blue', extra: '1' },
    ]);
  });

  it('uses its own themes for the outer scheme', async () => {
    const own = {
      systemThemes: { light: 'day', dark: 'night' },
      themes: { day: { c: 'green' }, night: { c: 'black' } },
    };
    const { outer, inner, b } = await pair('p{color:var(--c)}', { themes: own });
    expect([inner.resolvedTheme, styleOf(b)]).to.eql(['day', GREEN]);
    outer.setTheme('dark');
    expect([inner.resolvedTheme, styleOf(b)]).to.eql(['night', BLACK]);
  });

  const selectors = {
    'a selector that crosses the boundary': '.page p{color:var(--c)}',
    'nested rules': '.page{top:0;p{color:black;&{color:green}color:var(--c)}}',
    'nested at-rules': '.page{@media all{top:0;p{@media all{color:var(--c)}}}}',
    'important layers': '@layer{p{color:var(--c)!important}}',
    '@scope': '@scope (p){:scope{color:var(--c)}}',
    'declarations in @scope': '@scope (p){color:var(--c)}',
    'custom properties on the host': ':host{--ink:var(--c)}p{color:var(--ink)}',
    keyframes: 'p{animation:k 9s paused}@keyframes k{from,to{color:var(--c)}}',
  };
  for (const [name, css] of Object.entries(selectors)) {
    it(`lets the nearest decide with ${name}`, async () => {
      const { a, b } = await pair(css);
      expect(colors(a, b)).to.eql([RED, BLUE]);
    });
  }

  it('lets the nearest decide in an @scope that starts outside it', async function () {
    // WebKitGTK 2.50 does not carry `@scope` through any slot, with or without a provider.
    const { shell, probe } = mountNow(
      '<style>@scope (#shell){i{color:red}}</style><div id="shell"><i id="probe"></i></div>',
    );
    shell.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>';
    if (styleOf(probe) !== RED) this.skip();
    const { a, b } = await pair('@scope (.page){p{color:var(--c)}}');
    expect(colors(a, b)).to.eql([RED, BLUE]);
  });

  it('lets the nearest decide for pseudo-elements', async () => {
    const { a, b } = await pair(
      '.page p:before{content:"";color:var(--c)}p{&::after{content:"";color:var(--c)}}',
    );
    for (const pseudo of ['::before', '::after']) {
      expect([a, b].map((each) => styleOf(each, 'color', pseudo))).to.eql([RED, BLUE]);
    }
  });

  it('lets the nearest decide a themed condition', async () => {
    const { a, b } = await pair(
      '@media (min-width:var(--w)){p{color:red}}',
      { theme: { w: '9999em' } },
      { theme: { w: '0px' } },
    );
    expect(colors(a, b)).to.eql([RED, BLACK]);
  });

  it('fills what the outer prunes', async () => {
    const { a, b } = await pair('p{color:var(--only-inner)}', { theme: { 'only-inner': 'green' } });
    expect(colors(a, b)).to.eql([BLACK, GREEN]);
  });

  it("does not keep the variants of an outer's token that it overrides", async () => {
    const { a, b } = await pair(
      'p{color:var(--c-alpha_primary)}',
      { theme: { c: 'blue' } },
      { theme: { c: '#ff0000' } },
    );
    expect([a, b].map((each) => styleOf(each, '--c-alpha_primary'))).to.eql(['#ff0000f2', '']);
    expect(styleOf(b)).to.equal(BLACK);
  });

  it('adds its own CSS after the inherited, for its subtree only', async () => {
    const { a, b } = await pair('p{color:var(--c)}', { css: 'p{color:green}' });
    expect(colors(a, b)).to.eql([RED, GREEN]);
  });

  it('wins inside a global provider', async () => {
    const { inner, a, b } = await pair(
      'body .page p{color:var(--c)}body{border-color:var(--c)}',
      { theme: 'dark' },
      { global: true },
    );
    expect(colors(a, b)).to.eql([RED, BLUE]);
    expect([document.body, inner].map((each) => styleOf(each, 'border-top-color'))).to.eql([
      RED,
      BLUE,
    ]);
  });

  it("keeps a global provider's rules that start at <html>", async () => {
    document.documentElement.classList.add('night');
    onCleanup(() => document.documentElement.classList.remove('night'));
    const { a, b } = await pair('.night p{color:var(--c)}', { theme: 'dark' }, { global: true });
    expect(colors(a, b)).to.eql([RED, BLUE]);
  });

  for (const global of [true, false]) {
    it(`publishes its own tokens when global, inside a ${global ? 'global' : 'scoped'} provider`, async () => {
      const { outer, b } = await pair('', { theme: 'dark', global: true }, { global });
      outer.setTheme('moss');
      expect(styleOf(b, '--c')).to.equal('blue');
    });
  }

  it('keeps the overrides from further out when it only adds to the themes', async () => {
    const { b } = await pair('', { theme: { c: 'gold' } });
    b.innerHTML = `<theme-provider themes='{"light":{"x":1}}'></theme-provider>`;
    await settled();
    expect(b.firstChild.tokens).to.eql({ c: 'gold', x: '1' });
  });

  it('switches to a theme that the outer was given a moment ago', async () => {
    const { outer, inner, b, errors } = await pair('p{color:var(--c)}');
    outer.themes = { ...themes, fresh: { c: 'green' } };
    inner.setTheme('fresh');
    expect([styleOf(b), errors]).to.eql([GREEN, []]);
  });

  it("wins when it arrives during the outer's view transition", async () => {
    const { outer, a } = await pair('.page p{color:var(--c)}', {}, { transition: 'view' });
    outer.setTheme('dark');
    a.insertAdjacentHTML('afterend', '<theme-provider theme="moss"><p></p></theme-provider>');
    await settled();
    expect(colors(a, a.nextSibling.firstChild)).to.eql([BLUE, GREEN]);
  });

  it('skips its own transitions when it follows a switch', async () => {
    const { outer, a, b } = await pair('p{color:var(--c);transition:60s}', { transition: 'none' });
    expect(colors(a, b)).to.eql([RED, RED]);
    outer.setTheme('dark');
    expect([a.getAnimations().length > 0, styleOf(b)]).to.eql([true, BLUE]);
  });

  it('inherits across a shadow boundary', async () => {
    const { outer, a } = await pair('p{color:var(--c)}');
    const root = a.attachShadow({ mode: 'closed' });
    root.innerHTML =
      '<theme-provider><p></p></theme-provider><theme-provider theme="moss"><p></p></theme-provider>';
    await settled(root);
    outer.setTheme('dark');
    expect(colors(...root.querySelectorAll('p'))).to.eql([BLUE, GREEN]);
  });

  it('inherits from a provider that it is slotted into later, until that one goes', async () => {
    const { shell, inner } = await mount(
      '<div id="shell"><theme-provider id="inner" theme="{}"></theme-provider></div>',
    );
    shell.attachShadow({ mode: 'open' }).innerHTML =
      `<theme-provider theme='{"c":"red"}'><slot></slot></theme-provider>`;
    await settled();
    expect(inner.tokens).to.eql({ c: 'red' });
    shell.shadowRoot.innerHTML = '<slot></slot>';
    await settled();
    expect(inner.tokens).to.eql({});
  });

  it('inherits from an outer provider that is defined later', async () => {
    const { b } = await mount(
      `<late-theme css="p{color:var(--c)}"><theme-provider theme='{"c":"blue"}'><p id="b"></p></theme-provider></late-theme>`,
    );
    ThemeProviderElement.define('late-theme');
    await settled();
    expect(styleOf(b)).to.equal(BLUE);
  });

  it('follows a move to another outer provider, and out of all', async () => {
    const { inner, b, container } = await pair('p{color:var(--c)}', { theme: {} });
    const { other } = await mount(
      `<theme-provider id="other" css="p{color:var(--d)}" theme='{"d":"green"}'></theme-provider>`,
    );
    other.append(inner);
    await inner.ready;
    expect([styleOf(b), inner.tokens]).to.eql([GREEN, { d: 'green' }]);
    container.append(inner);
    await inner.ready;
    expect([styleOf(b), inner.tokens]).to.eql([BLACK, {}]);
  });

  it('inverts marked images by the nearest scheme', async () => {
    const images =
      '<img class="invert-safe--light"><img src="#invert-safe--light"><img class="invert-safe--dark"><img src="#invert-safe--dark">';
    const { a, b } = await pair('', { theme: 'light' }, { theme: 'dark' });
    a.innerHTML = b.innerHTML = images;
    const inverted = ({ children }) =>
      [...children].map((image) => styleOf(image, 'filter').includes('invert'));
    expect(inverted(a)).to.eql([true, true, false, false]);
    expect(inverted(b)).to.eql([false, false, true, true]);
  });
});

describe('attach()', () => {
  it('keeps a portal in step until it is undone', async () => {
    const { outer, inner } = await pair('p{color:var(--c)}', { theme: {} });
    const { portal, text } = mountNow('<div id="portal"><p id="text"></p></div>');
    const undo = inner.attach(portal);
    await inner.ready;
    expect([styleOf(text), currentTheme(text)]).to.eql([RED, 'light']);
    outer.setTheme('dark');
    expect([styleOf(text), styleOf(portal, '--c')]).to.eql([BLUE, 'blue']);
    undo();
    undo();
    await nextTask();
    expect([styleOf(text), portal.getAttributeNames()]).to.eql([BLACK, ['id']]);
  });

  for (const global of [false, true]) {
    it(`is out of reach of a ${global ? 'global' : 'scoped'} provider around its owner`, async () => {
      const css = '@media (min-width:var(--w)){i{color:red}}';
      const { inner, a } = await pair(
        css,
        { theme: { w: '9999em' } },
        { theme: { w: '0px' }, global },
      );
      a.innerHTML = '<i></i>';
      expect(styleOf(a.firstChild)).to.equal(RED);
      onCleanup(inner.attach(a));
      await settled();
      expect(styleOf(a.firstChild)).to.equal(BLACK);
    });
  }

  it('takes <body> without overriding the providers in it', async () => {
    const { outer, a, b } = await pair('p{color:var(--c)}');
    const { text } = mountNow('<p id="text"></p>');
    onCleanup(outer.attach(document.body));
    await settled();
    expect([...colors(text, a, b), currentTheme()]).to.eql([RED, RED, BLUE, 'light']);
  });

  it('wins inside another provider, holds inner ones, and ends with its owner', async () => {
    const { outer } = await pair('p{color:var(--c)}');
    const { portal, text, deep } =
      await mount(`<theme-provider css="p{color:green}"><div id="portal"><p id="text"></p>
      <theme-provider theme='{"c":"blue"}'><p id="deep"></p></theme-provider></div></theme-provider>`);
    outer.attach(portal);
    await settled();
    expect(colors(text, deep)).to.eql([RED, BLUE]);
    outer.remove();
    await nextTask();
    expect(styleOf(text)).to.equal(GREEN);
  });
});

describe('for code', () => {
  it('uses the nearest provider, else the outermost', async () => {
    const { a, b } = await pair('p{color:var(--c)}');
    expect([currentTheme(), currentTheme(b), currentTheme(document.body)]).to.eql([
      'light',
      'dark',
      'light',
    ]);
    setTheme('moss', b);
    setTheme('dark');
    expect(colors(a, b)).to.eql([BLUE, GREEN]);
  });

  it('says so when there is no provider', () => {
    expect(currentTheme()).to.equal(undefined);
    expect(() => setTheme('dark')).to.throw('no <theme-provider>');
  });

  it('serves @lit/context consumers', async () => {
    const seen = [];
    customElements.define(
      'theme-reader',
      class extends ReactiveElement {
        consumer = new ContextConsumer(this, {
          context: themeContext,
          subscribe: true,
          callback: (state) => seen.push(state?.tokens.c),
        });
      },
    );
    const { inner, b } = await pair('');
    b.innerHTML = '<theme-reader></theme-reader>';
    inner.setTheme('moss');
    expect(seen).to.eql(['blue', 'green']);
  });
});
