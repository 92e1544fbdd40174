import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../../src/entries/index.ts';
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
} from '../../support/helpers.js';

const provide = (css, properties, content = '<div class="w"><p id="text"></p></div>') =>
  mount(`<theme-provider id="host" native>${content}</theme-provider>`, {
    host: { css, ...properties },
  });

function setOnPage(name, value, element = document.documentElement) {
  element.setAttribute(name, value);
  onCleanup(() => element.removeAttribute(name));
}

describe('native', () => {
  it('leaves var() to the browser', async () => {
    const css = 'p{width:var(--x);color:var(--c)} .w{--c:green} i{color:var(--c)}';
    const { host, text, plain } = await provide(
      css,
      { theme: { c: 'red' } },
      '<div class="w"><p id="text" style="--x:120px"></p></div><i id="plain"></i>',
    );
    expect([styleOf(text, 'width'), styleOf(text), styleOf(plain), host.missing]).to.eql([
      '120px',
      GREEN,
      RED,
      [],
    ]);
  });

  const AGAINST_TOKEN = {
    ':root{--c:red}': BLUE,
    '@layer a{:root{--c:red}}': BLUE,
    '.dark{--c:red}': BLUE,
    ':root.dark{--c:red}': BLUE,
    '@media all{html:root:not([a]):not(#b){--c:red}}': BLUE,
    ':host(.dark){--c:red}': BLUE,
    '.dark.dark{--c:red}': BLUE,
    ':is(:root.dark,.none){--c:red}': BLUE,
    ':root{&.dark{--c:red}}': BLUE,
    ':root.dark{--c:red} body{--other:1}': BLUE,
    ':root.dark{--c:red} :root:-x-unknown{--c:red}': BLUE,
    ':root{--c:green!important}': GREEN,
    ':root{--c:red} body{--c:green}': GREEN,
  };
  for (const [css, color] of Object.entries(AGAINST_TOKEN)) {
    it(`sets tokens on the root, after ${css}`, async () => {
      const { text } = await provide(`${css} :root{--d:var(--c)} p{color:var(--c)}`, {
        theme: { c: 'blue' },
        className: 'dark',
      });
      expect(styleOf(text)).to.equal(color);
    });
  }

  it('checks tokens, and fills conditions with them', async () => {
    const css =
      '@media (min-width:var(--w)){p{color:green}}@media (min-width:var(--none)),all{p{top:1px}}';
    const { text, errors } = await provide(css, { theme: { w: '0px', bad: '}' } });
    expect([styleOf(text), styleOf(text, 'top'), errors[0].code]).to.eql([
      GREEN,
      '1px',
      'unsafe-token',
    ]);
  });

  it('shares its rules between any themes', async () => {
    const themes = { light: { c: 'red' }, dark: { c: 'blue' }, moss: { c: 'green' } };
    const mounted = await Promise.all(
      Object.keys(themes).map((theme) =>
        provide(':root{--c:black} p{color:var(--c)}', { themes, theme }),
      ),
    );
    expect(mounted.map(({ text }) => styleOf(text))).to.eql([RED, BLUE, GREEN]);
    expect(document.adoptedStyleSheets).to.have.length(1);
  });

  it('keeps specificity, and lets any selector match the provider', async () => {
    mountNow('<style>p{margin:9px}</style>');
    const { host, text } = await provide('*{margin:0;box-sizing:border-box} .box{top:1px}', {
      className: 'box',
    });
    expect([styleOf(text, 'margin-top'), styleOf(host, 'box-sizing'), styleOf(host, 'top')]).to.eql(
      ['9px', 'border-box', '1px'],
    );
  });

  it("takes rem from the stylesheet's root", async () => {
    const css =
      ':root{--size:62.5%} html{font-size:var(--size)} body{font-size:2em} p{width:10rem;height:var(--h);content:"1rem"}';
    const { text } = await provide(css, { theme: { h: '2rem' } });
    expect(['width', 'height', 'font-size', 'content'].map((name) => styleOf(text, name))).to.eql([
      '100px',
      '20px',
      '20px',
      '"1rem"',
    ]);
  });

  describe('modes', () => {
    const MODES = [
      [':root{--c:red} .dark{--c:green} p{color:var(--c)}', 'class', 'dark'],
      [':root{--c:red} .ocean{--c:green} p{color:var(--c)}', 'class', 'ocean'],
      [':root:not([data-x=a]){color:red} [data-x=a]{color:green}', 'data-x', 'a'],
      ['[dir=rtl] p{color:green}', 'dir', 'rtl'],
      ['html.js p{color:green}', 'class', 'js'],
      ['.dark body{color:green}', 'class', 'dark'],
      ['p{&:where(.dark, .dark *){color:green}}', 'class', 'dark'],
    ];
    for (const [css, name, value] of MODES) {
      for (const place of ['provider', 'html', 'body']) {
        it(`${css} follows the ${place}, in portals and inner providers too`, async () => {
          const content = '<p id="text"></p><theme-provider><p id="deep"></p></theme-provider>';
          const { host, text, deep } = await provide(css, {}, content);
          const { portal } = mountNow('<p id="portal"></p>');
          onCleanup(host.attach(portal));
          await settled();
          expect([text, deep, portal].map((each) => styleOf(each))).not.to.include(GREEN);
          setOnPage(name, value, place === 'provider' ? host : document.querySelector(place));
          expect(styleOf(text)).to.equal(GREEN);
          await nextTask();
          expect([styleOf(deep), styleOf(portal)]).to.eql([GREEN, GREEN]);
        });
      }
    }

    it("does not take the page's other classes for its own", async () => {
      setOnPage('class', 'h-full');
      const { host, text, container } = await provide(
        '.h-full{top:1px} .card p, p:is(.card *){color:red}',
      );
      container.className = 'card';
      expect([styleOf(host, 'top'), styleOf(text)]).to.eql(['auto', BLACK]);
    });

    it('follows <html> from a shadow root', async () => {
      const root = mountNow('').container.attachShadow({ mode: 'open' });
      root.innerHTML = '<theme-provider native css=".dark p{color:green}"><p></p></theme-provider>';
      await settled(root);
      expect(styleOf(root.querySelector('p'))).to.equal(BLACK);
      setOnPage('class', 'dark');
      await nextTask();
      expect(styleOf(root.querySelector('p'))).to.equal(GREEN);
    });

    for (const isolate of [false, true]) {
      it(`takes the direction and the language from any ancestor${isolate ? ', under isolate' : ''}`, async () => {
        setOnPage('dir', 'rtl');
        setOnPage('lang', 'ar');
        const css = '[dir=rtl] p{color:green} html[lang|="ar"] p{top:1px}';
        const { host, text, container } = await provide(css, { isolate });
        const root = container
          .appendChild(document.createElement('div'))
          .attachShadow({ mode: 'open' });
        root.innerHTML = '<theme-provider native><p></p></theme-provider>';
        Object.assign(root.firstChild, { css, isolate });
        const { portal } = mountNow('<p id="portal"></p>');
        onCleanup(host.attach(portal));
        const look = async () => {
          await Promise.all([settled(), settled(root)]);
          return [text, root.querySelector('p'), portal].map(
            (each) => `${styleOf(each)} ${styleOf(each, 'top')}`,
          );
        };
        expect(await look()).to.eql(Array(3).fill(`${GREEN} 1px`));
        Object.assign(container, { dir: 'ltr', lang: 'en' });
        expect(await look()).to.eql(Array(3).fill(`${BLACK} auto`));
      });
    }

    it('lets the nearest decide', async () => {
      setOnPage('class', 'dark');
      const inner = '<theme-provider theme="dark"><p id="deep"></p></theme-provider>';
      const { text, deep } = await provide(
        'p{color:red} p:is(.dark *){color:green}',
        { theme: 'light', schemeAttribute: 'class' },
        `<p id="text"></p>${inner}`,
      );
      expect([styleOf(text), styleOf(deep)]).to.eql([RED, GREEN]);
    });
  });

  describe('overflow from a var() is that of the value written out', () => {
    const overflowOf = async (css, theme) => {
      const { host } = await provide(css, { theme });
      return [styleOf(host, 'overflow-x'), styleOf(host, 'overflow-y')];
    };
    const CASES = [
      ...['', '-x', '-y', '-inline', '-block'].map((axis) => [
        `:root{--x:hidden} body{overflow${axis}:var(--x)}`,
        `body{overflow${axis}:hidden}`,
      ]),
      [':root{--scroll:auto} html{overflow-y:var(--scroll)!important}', 'html{overflow-y:auto}'],
      ['body{--a:var(--b) auto;--b:hidden;overflow:var(--a)}', 'body{overflow:hidden auto}'],
      ['body{overflow-x:var(--none,hidden)}', 'body{overflow-x:hidden}'],
      [
        ':root{--x:auto} body{overflow-x:var(--x,auto)}',
        'body{overflow-x:hidden}',
        { x: 'hidden' },
      ],
      ['body{overflow-x:var(--x)}', 'body{overflow-x:hidden}', { x: 'hidden' }],
      [
        'html{--x:hidden;overflow:var(--x)} body{overflow:auto}',
        'html{overflow:hidden} body{overflow:auto}',
      ],
      ['html{--x:visible;overflow:var(--x)} body{overflow:auto}', 'body{overflow:auto}'],
    ];
    for (const [css, written, theme] of CASES)
      it(css, async () => expect(await overflowOf(css, theme)).to.eql(await overflowOf(written)));

    it('and never makes the provider scroll', async () => {
      setOnPage('style', '--x:hidden');
      expect(await overflowOf('body{overflow-x:var(--x)}')).to.eql(['visible', 'visible']);
    });
  });

  describe('the scheme', () => {
    const css =
      '@media (prefers-color-scheme:dark){p{color:green}}@media not all and (prefers-color-scheme: dark){p{color:red}}';

    it('answers prefers-color-scheme', async () => {
      const { host, text } = await provide(css, { theme: 'dark' });
      expect([styleOf(text), host.tokens]).to.eql([GREEN, {}]);
      host.setTheme('light');
      expect(styleOf(text)).to.equal(RED);
    });

    it('is unset until something asks for one', async () => {
      const { host } = await provide(css);
      expect([
        host.scheme,
        host.resolvedTheme,
        styleOf(host, 'color-scheme'),
        host.themeNames,
      ]).to.eql([undefined, undefined, 'normal', ['light', 'dark']]);
      expect(host.cssText).to.include('prefers-color-scheme');
      for (const asking of [
        { defaultTheme: 'dark' },
        { themes: { dark: {} } },
        { schemeAttribute: 'class' },
      ])
        expect((await provide(css, asking)).host.scheme).to.be.oneOf(['light', 'dark']);
    });
  });

  describe('keyframes', () => {
    for (const own of ['', ':root{--motion:none}']) {
      it(`are found by a token when the page has their name too, after "${own}"`, async () => {
        await mount('<style>@keyframes glow{from,to{color:red}}</style>');
        const css = `${own} @keyframes glow{from,to{color:green}} p{animation:var(--motion)}`;
        const { text } = await provide(css, { theme: { motion: 'glow 9s' } });
        expect(styleOf(text)).to.equal(GREEN);
      });
    }

    const fade = (color) => `@keyframes fade{from,to{color:${color}}} .fades{animation:fade 9s}`;
    const content = '<p id="text" class="fades"></p><p id="inline" style="animation:fade 9s"></p>';

    it('answer to their own names', async () => {
      const { text, inline } = await provide(fade('green'), {}, content);
      expect([styleOf(text), styleOf(inline), styleOf(text, 'animation-name')]).to.eql([
        GREEN,
        GREEN,
        'fade',
      ]);
    });

    for (const wrap of ['$&', '@layer page{$&}']) {
      it(`neither replace the page's nor give way to them, in ${wrap}`, async () => {
        const { text } = await provide(fade('green'), {}, content);
        const textContent = '@keyframes fade{from,to{color:red}}'.replace(/.+/, wrap);
        const style = document.head.appendChild(
          Object.assign(document.createElement('style'), { textContent }),
        );
        onCleanup(() => style.remove());
        const { outside } = await mount('<p id="outside" style="animation:fade 9s"></p>');
        expect([styleOf(text), styleOf(outside)]).to.eql([GREEN, RED]);
      });
    }

    it("stay apart from another stylesheet's", async () => {
      const [a, b] = [
        await provide(fade('green'), {}, content),
        await provide(fade('blue'), {}, content),
      ];
      expect([styleOf(a.text), styleOf(b.text), styleOf(a.inline)]).to.eql([GREEN, BLUE, GREEN]);
    });
  });

  it("gives a portal the roots' inherited values alone, below its own rules", async () => {
    const css = `html{box-sizing:border-box;color:red} *{box-sizing:inherit}
      body{min-height:100vh;background:red;color:green;font-size:20px} @layer a{.small{font-size:9px}}`;
    const { host } = await provide(css);
    const { portal } = mountNow('<div id="portal" class="small"></div>');
    onCleanup(host.attach(portal));
    await host.ready;
    expect(
      ['height', 'background-color', 'color', 'font-size', 'box-sizing'].map((name) =>
        styleOf(portal, name),
      ),
    ).to.eql(['0px', 'rgba(0, 0, 0, 0)', GREEN, '9px', 'border-box']);
  });

  it('works on a global provider', async () => {
    const { outside } = mountNow('<p id="outside"></p>');
    await provide(':root{--c:red} @media (prefers-color-scheme:dark){p{color:var(--c)}}', {
      global: true,
      themes: { dark: { c: 'green' } },
    });
    expect(styleOf(outside)).to.equal(GREEN);
  });

  it('is an option of ThemeStyler', () => {
    const { app, text, outside } = mountNow(
      '<div id="app"><p id="text" style="--x:9px"></p></div><p id="outside"></p>',
    );
    const css =
      ':root{--c:red} :root.dark{--c:red;--d:blue} p{color:var(--d,var(--c));width:var(--x)}';
    const styler = new ThemeStyler({ css, prefix: '#app', native: true });
    onCleanup(() => styler.destroy());
    styler.applyTheme({ c: 'green' });
    expect([styleOf(text), styleOf(text, 'width'), styleOf(outside)]).to.eql([GREEN, '9px', BLACK]);
    app.className = 'dark';
    expect([styleOf(text), styleOf(text, '--c')]).to.eql([BLUE, 'green']);
  });
});
