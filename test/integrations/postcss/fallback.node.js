import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildCss, withFallback } from './build.js';

const read = (path) => readFileSync(path, 'utf8');

function fallbackCss(css, more) {
  const options = { ...withFallback(), ...more };
  buildCss(css, options);
  return read(options.fallback.cssPath).replaceAll('\n', '');
}

describe('the fallback files', () => {
  it('hold plain colours for each palette', () => {
    assert.equal(
      fallbackCss('a { top: 0; color: themify(ink) } a:hover { fill: themify(brand, 0.5) }'),
      'a{color:#102030;}.dark a,a.dark{color:#e0e8f0;}' +
        'a:hover{fill:rgba(200, 0, 0, 0.5);}' +
        '.dark a:hover,a:hover.dark{fill:rgba(255, 150, 100, 0.5);}',
    );
  });

  it('put the class wherever a container can be', () => {
    const css = fallbackCss('a b > c + d::after { color: themify(ink) }', { classPrefix: 'x-' });
    assert.deepEqual(css.split(/[{}]/)[2].replace(/ +/g, ' ').split(','), [
      '.x-dark a b > c + d::after',
      'a.x-dark b > c + d::after',
      'a .x-dark b > c + d::after',
      'a b.x-dark > c + d::after',
      'a b > c + d.x-dark::after',
    ]);
  });

  it('flatten nested rules', () => {
    const css = fallbackCss('a, b { @media print { :not(&), > [c="&"] { fill: themify(ink) } } }');
    assert.match(css, /^@media print{:not\(a\),a > \[c="&"],:not\(b\),b > \[c="&"]{fill:#102030;}/);
  });

  it('leave out what competes with no themed declaration', () => {
    const css = fallbackCss(`a { border: 0; border-radius: 0; top: 0; animation: spin 1s }
      b { border-top-color: themify(ink) !important } @keyframes spin { to { top: 0 } }`);
    assert.equal(
      css,
      'a{border:0;}.dark a,a.dark{border:0;}b{border-top-color:#102030!important;}' +
        '.dark b,b.dark{border-top-color:#e0e8f0!important;}',
    );
  });

  it('write version 1 of the JSON', () => {
    const options = withFallback();
    buildCss('a { background: url(a.png) themify((light: ink, dark: (paper, 0.5))) }', options);
    assert.deepEqual(JSON.parse(read(options.fallback.dynamicPath)), {
      version: 1,
      parts: [
        'a{background:',
        { url: 'a.png' },
        ' ',
        { palette: 'light', key: 'ink', alpha: 1 },
        ';}\n.dark a,a.dark{background:',
        { url: 'a.png' },
        ' ',
        { palette: 'dark', key: 'paper', alpha: 0.5 },
        ';}\n',
      ],
    });
  });

  it('gather every input file, and follow a rebuild of one', () => {
    const options = withFallback();
    const selectors = () => read(options.fallback.cssPath).match(/^\w+(?={)/gm);
    buildCss('h1 { color: themify(ink) }', options, 'one.css');
    buildCss('h2 { color: themify(ink) }', options, 'two.css');
    assert.deepEqual(selectors(), ['h1', 'h2']);
    buildCss('h3 { color: themify(ink) }', options, 'one.css');
    assert.deepEqual(selectors(), ['h3', 'h2']);
  });

  it('are not touched when nothing changed', () => {
    const options = withFallback();
    buildCss('a { color: themify(ink) }', options);
    utimesSync(options.fallback.cssPath, 0, 0);
    buildCss('a { color: themify(ink) }', options);
    assert.equal(statSync(options.fallback.cssPath).mtimeMs, 0);
  });

  it('are written only when asked for', () => {
    const { fallback } = withFallback();
    buildCss('a { color: themify(ink) }', { fallback });
    assert.deepEqual(Object.values(fallback).map(existsSync), [false, false]);
    buildCss('a { color: themify(ink) }', {
      screwIE11: false,
      fallback: { ...fallback, dynamicPath: null },
    });
    assert.deepEqual(Object.values(fallback).map(existsSync), [true, false]);
  });
});
