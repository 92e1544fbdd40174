import { expect } from '@open-wc/testing';
import '../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mount,
  mountNow,
  newFolder,
  onCleanup,
  openPage,
  RED,
  serve,
  styleOf,
} from '../support/helpers.js';

const CONTENT = '<div class="w"><p id="text" class="a" data-n="3"></p></div>';
const provide = (css, properties) =>
  mount(`<theme-provider id="host">${CONTENT}</theme-provider>`, {
    host: { css, theme: {}, ...properties },
  });

/** What the browser makes of the CSS itself, where it has no need of a root. */
function unaided(css, read) {
  const { text, container } = mountNow(`<style>${css}</style>${CONTENT}`);
  const result = read(text);
  container.remove();
  return result;
}

describe('themable CSS means what it does in a browser', () => {
  const ROOTS = [
    ['body p{color:green} p{color:red}'],
    [':host p{color:green} p{color:red}'],
    ['p{color:red} :where(:root) p{color:green}'],
    ['body{color:green} html{color:red}'],
    ['@layer a{body{color:green}} :root{color:red!important}'],
    ['html,:host{color:red} body{color:green}'],
    [':root{color:red} :host{color:green}'],
    ['html{color:green} body{color:red} body{color:inherit}'],
    ['@scope (.w){.a{color:green}} p{color:red}'],
    ['& .a{color:green}'],
    ['html{body{color:green}}'],
    ['.w{:where(& > p){color:green}} *{color:red} :where(p){color:green}'],
    ['html{line-height:1.5} body{line-height:inherit}', 'line-height', '24px'],
    ['html{font:20px/2 serif} body{font-size:1.5em}', 'line-height', '60px'],
  ];
  for (const [css, property = 'color', expected = GREEN] of ROOTS)
    it(css, async () => expect(styleOf((await provide(css)).text, property)).to.equal(expected));

  it('lets nested rules look at the page around the provider', async () => {
    const { container, text } = await provide(
      'p{.night &{color:green}} :host{html.day &{top:1px}}',
    );
    container.className = 'night';
    expect(styleOf(text)).to.equal(GREEN);
  });

  const UNPRUNED = [
    '@function --d(--n){result:calc(var(--n)*2)} p{width:--d(10px)}',
    '@function --d(--m:1px,--n:2px){--own:var(--n);result:calc(var(--own) + var(--m))} p{width:--d()}',
    '@function --d(--m:7px){result:var(--m)} p{width:--d(var(--none))}',
    'p{width:if(media(width>0):20px;else:var(--none))}',
    'p{width:attr(data-n px,var(--none))}',
    'p{width:calc(9px + env(safe-area-inset-top,var(--none)))}',
    '@supports (color:var(--x)){p{width:20px}}',
    '.w{--x:1;--y:1}@container style(--x:var(--y)){p{width:20px}}',
  ];
  for (const css of UNPRUNED) {
    it(css, async () => {
      const expected = unaided(css, (text) => styleOf(text, 'width'));
      const { text, host } = await provide(css, { theme: { n: '99px', own: '99px' } });
      expect([styleOf(text, 'width'), host.missing]).to.eql([expected, []]);
    });
  }

  const NAMED_INDIRECTLY = [
    'p{animation:if(media(width>0):k;else:none) 9s}',
    '@function --name(){result:k} p{animation:--name() 9s}',
    '@function --name(--is){result:var(--is)} p{animation:--name(k) 9s}',
    '@property --name{syntax:"<custom-ident>";inherits:false;initial-value:k} p{animation:var(--name) 9s}',
    '.w{--name:k}@container style(--name:k){p{animation:k 9s}}',
  ];
  for (const rule of NAMED_INDIRECTLY) {
    it(rule, async () => {
      const css = `@keyframes k{to{top:0}}${rule}`;
      const expected = unaided(css, (text) => text.getAnimations().length);
      expect((await provide(css)).text.getAnimations()).to.have.length(expected);
    });
  }

  const KEYFRAMES = '@keyframes k{to{top:0}} .w{--name:k;--other:k;container-name:k}';
  const SAME_COLOR = [
    '@scope (.w){> p{color:green}}',
    '@scope (.w){+ p, /**/>p{color:green}}',
    '@scope (.w){> p{color:green}} .w p{color:red}',
    '@scope (.w){@media all{> i, > p{&.a{color:green}}}}',
    '.w{@scope (&){> p{color:green}}}',
    ...[
      'k style(--name:k)',
      'not style(--name:k)',
      '(STYLE( --name : k ))',
      'k (style(--name:k) and (not style(--other:none)))',
      'style((--name:k) and (--other:k))',
    ].map((query) => `${KEYFRAMES} @container ${query}{p{color:green}}`),
    `${KEYFRAMES} p{color:if(style(--name:k):green;else:red)}`,
    `${KEYFRAMES} p{color:rgb(0 if(style(--name:k):128;else:0) 0)}`,
    ...['Face', '1rem', 'stars'].map(
      (
        value,
      ) => `@font-face{font-family:Face;src:local(Arial)} @counter-style stars{system:cyclic;symbols:"*"}
        html{font-size:16px} .w{--a:${value}} @container style(--a:${value}){p{color:green}}`,
    ),
  ];
  for (const css of SAME_COLOR) {
    it(css, async () => {
      const expected = unaided(css, styleOf);
      for (const mode of ['plain', 'native', 'isolate', 'global']) {
        const { text, container } = await provide(css, { [mode]: true });
        expect(styleOf(text), mode).to.equal(expected);
        container.remove();
      }
    });
  }

  it('finds the keyframes that a kept token names', async () => {
    const css = '@keyframes k{from,to{color:green}} p{animation:var(--motion) 9s}';
    const { text } = await provide(css, { keep: 'motion', theme: { motion: 'k' } });
    expect(styleOf(text)).to.equal(GREEN);
  });

  it('finds a token that names keyframes, and an address, in a style query', async () => {
    const css =
      '@keyframes k{to{top:0}} .w{--image:url(a.png)} @container style(--name:k) and style(--image:url(a.png)){p{color:green}}';
    const expected = unaided(`.w{--name:k}${css}`, styleOf);
    const { text } = await provide('', { src: await serve('a.css', css), theme: { name: 'k' } });
    expect(styleOf(text)).to.equal(expected);
  });

  for (const rule of [
    ':root{color-scheme:light dark}',
    '.w{color-scheme:dark light}',
    'html{color-scheme:light}',
  ]) {
    it(`chooses dark over ${rule}`, async () => {
      const { text } = await provide(`${rule} p{color:light-dark(red,green)}`, { theme: 'dark' });
      expect(styleOf(text)).to.equal(GREEN);
    });
  }

  it('leaves a color-scheme that is meant', async () => {
    const { host } = await provide(':host{color-scheme:light}', { theme: 'dark' });
    expect(styleOf(host, 'color-scheme')).to.equal('light');
  });

  it("prefers the root's own custom properties to the built-in tokens, but not to real ones", async () => {
    const css = ':root{--background:green} .other{--foreground:red} p{color:var(--background)}';
    const { host, text } = await provide(css, { theme: undefined });
    expect([styleOf(text), 'background' in host.tokens, 'foreground' in host.tokens]).to.eql([
      GREEN,
      false,
      true,
    ]);
    host.updateThemes({ light: { background: 'blue' }, dark: { background: 'blue' } });
    expect(styleOf(text)).to.equal(BLUE);
  });

  it("lets rules match a portal's own element, and not its siblings", async () => {
    const { host } = await provide(
      '.sheet{position:fixed} body > .sheet p{color:green} .sheet + i{color:red}',
    );
    const { sheet, inside, next } = mountNow(
      '<div id="sheet" class="sheet"><p id="inside"></p></div><i id="next"></i>',
    );
    onCleanup(host.attach(sheet));
    await host.ready;
    expect([styleOf(sheet, 'position'), styleOf(inside), styleOf(next)]).to.eql([
      'fixed',
      GREEN,
      BLACK,
    ]);
  });

  it('keeps the modifiers of an address', async () => {
    const src = await serve('a.css', 'p{--x:url("a.png" cross-origin(anonymous))}');
    expect((await provide('', { src })).host.cssText).to.include(
      '/a.png" cross-origin(anonymous))',
    );
  });

  describe('files', () => {
    const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
    async function load(main, imported = '', headers) {
      const folder = newFolder();
      await serve('other.css', imported, { folder, headers });
      const { text, errors } = await provide('', {
        src: await serve('main.css', main, { folder }),
      });
      return [styleOf(text), errors.map(({ code }) => code), styleOf(text, '--word')];
    }

    it('ignores an import after a layer statement that follows another', async () =>
      expect(
        await load(
          '@import "data:text/css,p{color:green}"; @layer a; @import "other.css";',
          'p{color:red}',
        ),
      ).to.eql([GREEN, ['import-ignored'], '']));

    it('ignores an import that comes after a rule', async () =>
      expect(await load('p{color:green} @import "other.css";', 'p{color:red}')).to.eql([
        GREEN,
        ['import-ignored'],
        '',
      ]));

    it('takes one that comes after a layer statement', async () =>
      expect(await load('/**/@layer a; @import "other.css";', 'p{color:red}')).to.eql([
        RED,
        [],
        '',
      ]));

    for (const prelude of [
      'url("other.css" unknown);',
      'url("other.css" "more");',
      'url("other.css" /**/ );',
      'other.css;',
      '"other.css" {}',
      '"other.css" unknown;',
      '"other.css" layer(a b);',
      '"other.css" layer(a;p);',
      '"other.css" layer(a,b), all;',
      '"other.css" layer( a.b );',
      '"other.css" layer();',
      '"other.css" supports();',
      '"other.css" supports(unknown);',
      '"other.css" supports(top:0) layer(a);',
      '"other.css" supports(top:0) or (top:0);',
      '"other.css" all layer;',
    ]) {
      it(`takes @import ${prelude} as the browser does`, async () => {
        const folder = newFolder();
        await serve('other.css', 'p{color:green} .w{color:green}', { folder });
        const src = await serve('main.css', `@import ${prelude}`, { folder });
        const page = await openPage(`<link rel="stylesheet" href="${src}">${CONTENT}`);
        expect(styleOf((await provide('', { src })).text)).to.equal(styleOf(page.text));
      });
    }

    it('reports a malformed import', async () =>
      expect(await load('@import url("other.css" unknown);', 'p{color:red}')).to.eql([
        BLACK,
        ['import-ignored'],
        '',
      ]));

    it('ignores one that is not served as CSS', async () =>
      expect(
        await load('@import "other.css";p{color:green}', 'p.a{color:red}', {
          'content-type': 'text/plain',
        }),
      ).to.eql([GREEN, ['load-failed'], '']));

    it('passes over bytes in a comment that are not UTF-8', async () =>
      expect(await load(latin1('/* © */p{color:green}'))).to.eql([GREEN, [], '']));

    it('applies a first file with such bytes elsewhere, and reports them', async () =>
      expect(await load(latin1('p{color:green;--word:é}'))).to.eql([
        GREEN,
        ['load-failed'],
        '\ufffd',
      ]));

    it('reads an import in the encoding of the file that imports it', async () =>
      expect(
        await load(
          latin1('@charset "iso-8859-1";@import "other.css";'),
          latin1('p{color:green;--word:é}'),
        ),
      ).to.eql([GREEN, [], 'é']));
  });
});
