import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { css as litCss } from 'lit';
import { expressions, Theme } from 'theme-provider-element/expressions';
import { palette } from 'theme-provider-element/palette';
import * as server from 'theme-provider-element/server';
import { css, themes } from './fixtures.js';

const { renderTheme, themeScript } = server;
const idOf = (options) => renderTheme(options).attributes['data-theme-server'];
const countOf = (text, part) => text.split(part).length - 1;

function attributesOf(options) {
  const { attributes } = renderTheme(options);
  delete attributes['data-theme-server'];
  return attributes;
}

function problemsOf(options) {
  const codes = [];
  return { ...renderTheme({ ...options, onError: ({ code }) => codes.push(code) }), codes };
}

describe('/server', () => {
  it('exports two functions', () => {
    assert.deepEqual(Object.keys(server), ['renderTheme', 'themeScript']);
  });
});

describe('renderTheme', () => {
  it('gives attributes, CSS, and that CSS in a style element', () => {
    const rendered = renderTheme({ css, theme: { ink: 'red' }, nonce: 'abc' });
    assert.deepEqual(Object.keys(rendered), ['attributes', 'css', 'html', 'missing']);
    assert.equal(rendered.html, `<style nonce="abc">${rendered.css}</style>`);
    assert.match(renderTheme().html, /^<style>@supports/);
  });

  it('has an attribute for each option that can be text', () => {
    const options = {
      css,
      themes,
      theme: 'dark',
      defaultTheme: 'forest',
      keep: ['a', 'b-*'],
      varPrefix: 'app-',
      global: true,
      darkClass: 'night',
      storageKey: 'theme',
      printTheme: 'current',
      transition: 'view',
      namespace: 'app',
      nonce: 'abc',
      plugins: [],
      calculateVariants: () => ({}),
    };
    assert.deepEqual(attributesOf(options), {
      css,
      themes: JSON.stringify(themes),
      theme: 'dark',
      'default-theme': 'forest',
      keep: 'a b-*',
      'var-prefix': 'app-',
      global: 'global',
      'dark-class': 'night',
      'storage-key': 'theme',
      'print-theme': 'current',
      transition: 'view',
      namespace: 'app',
    });
    assert.deepEqual(attributesOf({ global: false, theme: null, css: null, keep: null }), {});
  });

  it('writes Maps, pairs, css tags and Theme objects as text', () => {
    assert.deepEqual(attributesOf({ theme: new Map([['a', new Map([['b', 0]])]]) }), {
      theme: '{"a":{"b":0}}',
    });
    assert.deepEqual(attributesOf({ theme: [['a', 1]] }), { theme: '[["a",1]]' });
    assert.deepEqual(attributesOf({ css: litCss`p{top:0}` }), { css: 'p{top:0}' });
    assert.deepEqual(
      attributesOf({ theme: new Theme({ name: 'brand', namespace: 'app', data: { ink: 'red' } }) }),
      { theme: '{"ink":"red"}', namespace: 'app' },
    );
  });

  it('names files instead of repeating them, and resolves their URLs', () => {
    const options = {
      css: 'p { background: url(a.png) }',
      src: '/styles/theme.css',
      themes: { brand: { fonts: { Brand: 'b.woff2' } } },
      themesSrc: 'https://cdn.example/t/themes.json',
    };
    assert.deepEqual(attributesOf(options), { src: options.src, 'themes-src': options.themesSrc });
    assert.match(
      renderTheme(options).css,
      /url\("https:\/\/cdn.example\/t\/b.woff2"\).*url\("\/styles\/a.png"\)/s,
    );
  });

  it('runs plugins and calculateVariants', () => {
    const rendered = renderTheme({
      css: 'p { color: themify(ink); top: /*![app.gap]*/ 0; left: var(--gap-twice) }',
      theme: { ink: '#123456', gap: '3px' },
      namespace: 'app',
      plugins: [expressions(), palette()],
      calculateVariants: (name, value) => ({ [`${name}-twice`]: `calc(2 * ${value})` }),
    });
    assert.match(
      rendered.css,
      /color: ?(#123456|rgba?\(18, 52, 86).*top: ?3px.*left: ?calc\(2 \* 3px\)/s,
    );
  });

  it('gives the same id for the same input, whatever the nonce, and another otherwise', () => {
    const options = { css, theme: { ink: 'red' } };
    assert.equal(idOf({ ...options, nonce: 'a' }), idOf(structuredClone(options)));
    const changes = [
      {},
      { css: 'p{top:0}' },
      { theme: { ink: 'blue' } },
      { outer: renderTheme() },
      { calculateVariants: () => ({ more: 1 }) },
    ];
    assert.equal(
      new Set(changes.map((change) => idOf({ ...options, ...change }))).size,
      changes.length,
    );
  });

  it('writes a rule that no theme changes once, and a themed one once for each system theme', () => {
    const rendered = renderTheme({
      css: `.plain { top: 0 } .themed { color: var(--ink) }`,
      themes,
    });
    assert.deepEqual([countOf(rendered.css, '.plain'), countOf(rendered.css, '.themed')], [1, 2]);
  });

  it('reports a problem once, and not again for an inner provider', () => {
    const outer = renderTheme({
      onError: () => {},
      themes: { light: { bad: 'a;b' }, dark: { bad: 'a;b' } },
    });
    assert.equal(problemsOf({ themes: outer.attributes.themes }).codes.length, 1);
    assert.deepEqual(problemsOf({ outer }).codes, []);
    assert.deepEqual(problemsOf({ css: '@import "a.css";' }).codes, ['import-ignored']);
  });

  it('lists the tokens that are missing under any theme or value of an axis', () => {
    const axes = { a: { values: { one: { gap: '1px', pad: '1px' }, two: { gap: '2px' } } } };
    const options = {
      css: `${css} b { top: var(--gap); left: var(--pad); right: var(--typo); bottom: var(--other, 0) }`,
      themes: { themes, axes },
    };
    for (const standalone of [false, true]) {
      const { missing } = renderTheme({ ...options, storageKey: 'theme', standalone });
      assert.deepEqual(missing, ['radius', 'pad', 'typo']);
    }
    const fixed = { theme: 'dark', printTheme: 'current', axes: 'a:one' };
    assert.deepEqual(renderTheme({ ...options, ...fixed }).missing, ['typo']);
  });

  it('names the nearest option for one that it does not have', () => {
    const messages = [];
    renderTheme({ storagekey: 'theme', onError: ({ message }) => messages.push(message) });
    assert.equal(messages.length, 1);
    assert.match(messages[0], /"storagekey".*"storageKey"/);
  });

  it("leaves alone a token's text that looks like a placeholder", () => {
    const texts = ['"tp-axis-token-0-"', 'url("https://site.invalid/a")', '"[\\0 s]published"'];
    for (const text of texts) {
      const axes = { a: { values: { one: { gap: '1px', label: text }, two: { gap: '2px' } } } };
      const rendered = renderTheme({
        css: 'p::after { content: var(--note); top: var(--gap) }',
        src: '/a.css',
        themes: { themes: { light: { note: text } }, axes },
        themesSrc: '/a.json',
        storageKey: 'theme',
      });
      for (const name of ['note', 'label'])
        assert.ok(rendered.css.includes(`--${name}:${text};`), text);
    }
  });

  it('warns when it has no onError', (context) => {
    const { mock } = context.mock.method(console, 'warn', () => {});
    renderTheme({ css: '@import "a.css";' });
    assert.deepEqual(
      mock.calls.map(({ arguments: [error] }) => error.code),
      ['import-ignored'],
    );
  });

  it('falls back to the default for an unknown name, as from an old cookie', () => {
    const rendered = problemsOf({ css, themes, theme: 'sepia', defaultTheme: 'forest' });
    assert.deepEqual(rendered.codes, ['unknown-theme']);
    assert.match(rendered.css, /color: ?green/);
  });

  for (const cookie of ['{dark', '[', '[1]', '{"a":'.repeat(200) + 1 + '}'.repeat(200)]) {
    it(`does the same for the damaged cookie ${cookie.slice(0, 12)}`, () => {
      const rendered = problemsOf({ css, themes, theme: cookie, defaultTheme: 'forest' });
      assert.equal(rendered.codes.length, 1);
      assert.match(rendered.css, /color: ?green/);
    });
  }

  const REFUSED = {
    'src without its text': [{ src: '/a.css' }, 'invalid-option'],
    'themesSrc without its content': [{ themesSrc: '/a.json' }, 'invalid-option'],
    'a src that depends on the page': [{ css, src: 'a.css' }, 'invalid-option'],
    'a Buffer for CSS': [{ css: Buffer.from(css) }, 'invalid-option'],
    'a copy for outer': [{ outer: { ...renderTheme() } }, 'invalid-option'],
    'themes that extend each other': [
      { themes: { a: { extends: 'b' }, b: { extends: 'a' } } },
      'extends-cycle',
    ],
  };
  for (const [name, [options, code]] of Object.entries(REFUSED))
    it(`refuses ${name}`, () =>
      assert.throws(() => renderTheme(options), { name: 'ThemeError', code }));
});

describe('themeScript', () => {
  it('is a small script element, or its code alone', () => {
    const code = themeScript({ storageKey: 'theme', codeOnly: true });
    assert.equal(
      themeScript({ storageKey: 'theme', nonce: 'abc' }),
      `<script nonce="abc">${code}</script>`,
    );
    assert.ok(code.length < 200);
  });

  it('needs a storage key', () => {
    for (const options of [undefined, {}])
      assert.throws(() => themeScript(options), { code: 'invalid-option' });
  });
});
