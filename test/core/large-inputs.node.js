/* Each of these takes minutes if its cost grows with the square of its size. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import postcss from 'postcss';
import { ThemeStyler } from 'theme-provider-element/core';
import { palette } from 'theme-provider-element/palette';
import { themify } from 'theme-provider-element/postcss';
import { checkTheme } from 'theme-provider-element/schema';
import { renderTheme } from 'theme-provider-element/server';
import { themesFromTokens } from 'theme-provider-element/tokens';
import { largeThemes, MEGABYTE, range, REWRITING_CSS } from './large-inputs.js';

const scoped = (css, theme) => new ThemeStyler({ css, prefix: '.p', native: true }).render(theme);

describe('a theme at the limits', () => {
  for (const [name, themeAt] of Object.entries(largeThemes)) {
    it(`keeps ${name} under isolate and native`, () => {
      const theme = themeAt(10);
      const { css } = renderTheme({ css: REWRITING_CSS, theme, isolate: true, native: true });
      assert.ok(css.includes(`--t0:${theme.t0};`));
    });
  }

  it('has a var() stand in for a long value', () => {
    const themes = { light: largeThemes.dashes(10), dark: { t0: 'b' } };
    const { css } = renderTheme({ css: 'a{top:var(--t0)}'.repeat(5), themes });
    assert.equal(css.split('top:var(--tp-token-t0)').length - 1, 5);
  });

  it('has the mistake in its JSON placed', () => {
    const columnIn = (json) => checkTheme(json, {}).problems[0].column;
    assert.equal(columnIn(`{"a":"${'\\"'.repeat(MEGABYTE)}`), 6);
    assert.equal(columnIn(`{${' '.repeat(MEGABYTE)}/`), MEGABYTE + 2);
  });

  it('is refused a colour with long numbers and a misplaced slash', () => {
    const digits = '0'.repeat(500);
    const color = `rgb(${digits},${digits},${digits}/${digits})`;
    const theme = Object.fromEntries(range(100, (n) => [`t${n}`, color]));
    const schema = Object.fromEntries(range(100, (n) => [`t${n}`, '<color>']));
    assert.deepEqual(checkTheme(theme, schema).tokens, {});
  });

  it('is refused a resolver that copies a large set many times', async () => {
    const resolver = {
      tokens: Object.fromEntries(range(20_000, (n) => [`t${n}`, { $value: n }])),
      resolutionOrder: [
        {
          type: 'set',
          name: 'b',
          sources: range(10_000, () => ({ $ref: '#/tokens', t0: { $value: 1 } })),
        },
      ],
    };
    await assert.rejects(themesFromTokens(resolver), { code: 'limit' });
  });
});

describe('a large stylesheet', () => {
  const chain = (count) => range(count, (n) => `--c${n}:var(--c${n + 1});`).join('');

  for (const [name, selector] of Object.entries({
    'brackets in a string': `a[b="${'(a b'.repeat(50_000)}"]`,
    comments: `a,${'/**/'.repeat(200_000)}b`,
    roots: `${'html,:host,'.repeat(50)}a`,
  })) {
    it(`scopes a selector with many ${name}`, () => {
      assert.match(scoped(`${selector}{top:0}`).slice(-200), /\.p.*\{top:0\}$|"\]\{top:0\}$/);
    });
  }

  it('follows a root font size down a long chain', () => {
    const css = scoped(`html{font-size:var(--c0);${chain(30_000)}}`);
    assert.ok(css.includes('--c29998-tp-html:var(--c29999-tp-html)'));
  });

  it('keeps a custom property that uses every link of a chain', () => {
    const all = range(30_000, (n) => `var(--c${n})`).join(' ');
    const css = `a{--all:${all};${chain(30_000)}--c30000:var(--a);top:var(--all)}`;
    assert.ok(ThemeStyler.getThemedCss(css, { a: 0 }).endsWith('top:var(--all)}'));
  });

  it('is refused if its nested rules repeat a long parent', () => {
    assert.throws(() => scoped(`${'.a'.repeat(50_000)}{${'b{top:0}'.repeat(100_000)}}`), {
      code: 'limit',
    });
  });

  it('has only its first 100 shared names and malformed calls reported', () => {
    const codes = [];
    renderTheme({
      css: '@font-face{font-family:var(--a,b)}a{top:themify()}\n'.repeat(101),
      isolate: true,
      plugins: [palette()],
      onError: ({ code }) => codes.push(code),
    });
    for (const code of ['shared-name', 'invalid-themify'])
      assert.equal(codes.filter((each) => each === code).length, 100);
  });

  it('has more calls replaced than a function takes arguments', () => {
    const plugin = themify({ palette: { light: { a: 'red' } } });
    const { css } = postcss([plugin]).process(`a{b:${'themify(a) '.repeat(150_000)}}`);
    assert.equal(css.split('rgba(var(--a), 1)').length - 1, 150_000);
  });
});
