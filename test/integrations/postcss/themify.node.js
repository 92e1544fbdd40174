import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import postcss from 'postcss';
import { initThemify, themify } from 'theme-provider-element/postcss';
import { buildCss, compileSass, init, palette, SCSS_FILE, USE } from './build.js';

const valueOf = (value, options) =>
  postcss.parse(buildCss(`a { b: ${value} }`, options)).last.first.value;

/** Each rule's selector with its declarations. */
const rulesOf = (css) =>
  postcss
    .parse(css)
    .nodes.filter(({ type }) => type === 'rule')
    .map(({ selector, nodes }) => [
      selector,
      Object.fromEntries(nodes.map(({ prop, value }) => [prop, value])),
    ]);

const INK = 'rgba(var(--ink), 1)';
const choose = (light, dark) => `var(--themify-if-light, ${light}) var(--themify-if-dark, ${dark})`;

describe('themify: values', () => {
  for (const [input, expected] of [
    ['themify(ink)', INK],
    ['THEMIFY( "ink" )', INK],
    ['themify(ink, 0.25)', 'rgba(var(--ink), 0.25)'],
    ['themify(ink,.25)', 'rgba(var(--ink), 0.25)'],
    ['themify(ink, 25%)', 'rgba(var(--ink), 0.25)'],
    ['themify(ink, 0)', 'rgba(var(--ink), 0)'],
    ['themify(\r\n  ink /* a, b */\r\n)', INK],
    ['themify(veil, 0.5)', 'rgba(var(--veil), calc(var(--veil--alpha, 1) * 0.5))'],
    ['themify((dark: paper, light: ink))', choose(INK, 'rgba(var(--paper), 1)')],
    ['themify(("light": ink, dark: (ink, 0.5),))', choose(INK, 'rgba(var(--ink), 0.5)')],
    ['themify((dark: ink, light: ink))', INK],
    ['2px dotted themify(ink)', `2px dotted ${INK}`],
    ['radial-gradient(themify(ink),themify(ink) 9%)', `radial-gradient(${INK},${INK} 9%)`],
    ['var(--own, themify(ink))', `var(--own, ${INK})`],
  ]) {
    it(JSON.stringify(input), () => assert.equal(valueOf(input), expected));
  }

  for (const value of ['"themify(x)"', 'url("themify(x)")', 'my-themify(x)', 'themify']) {
    it(`leaves ${value} alone`, () => {
      assert.equal(buildCss(`a { b: ${value} }`), `a { b: ${value} }`);
    });
  }

  it('keeps rules, their order and !important', () => {
    const source = (color) => `b{color:${color}!important}@media print{i{color:${color}}}b{top:0}`;
    assert.equal(buildCss(source('themify(ink)'), { createVars: false }), source(INK));
  });

  it('writes a plain colour in a descriptor', () => {
    const css = buildCss('@property --x { initial-value: themify(brand) }');
    assert.match(css, /initial-value: #c80000/);
  });

  it('escapes keys and flattens groups', () => {
    const options = { palette: { light: { 'a.b': 'red', grey: { 100: 'gray' } } } };
    assert.equal(valueOf('themify("a.b")', options), 'rgba(var(--a\\2e b), 1)');
    assert.equal(valueOf('themify(grey-100)', options), 'rgba(var(--grey-100), 1)');
  });

  it('sees calls that another plugin writes', () => {
    const writer = {
      postcssPlugin: 'writer',
      Declaration: { color: (node) => void (node.value = node.value.replace('KEY', 'ink')) },
    };
    const plugins = [themify({ palette, createVars: false }), writer];
    const { css } = postcss(plugins).process('a{color:themify(KEY)}', { from: undefined });
    assert.equal(css, `a{color:${INK}}`);
  });
});

describe('themify: custom properties', () => {
  const source = 'a { color: themify(ink) }';

  it('declares each palette ahead of the first rule', () => {
    const rules = rulesOf(buildCss(source)).map(([selector, vars]) => [selector, vars['--ink']]);
    assert.deepEqual(rules, [
      [':root, .light', '16, 32, 48'],
      ['.dark', '224, 232, 240'],
      ['a', undefined],
    ]);
  });

  it('stays behind the at-rules that must come first', () => {
    const css = buildCss(`@charset "utf-8"; @layer a; @import "b.css"; ${source}`);
    const order = postcss.parse(css).nodes.map((node) => node.name ?? node.selector);
    assert.deepEqual(order, ['charset', 'layer', 'import', ':root, .light', '.dark', 'a']);
  });

  it('prefixes classes, and fills any palette from the light one', () => {
    const options = { classPrefix: 'x-', palette: { sepia: {}, light: { ink: 'hsl(0 0% 20%)' } } };
    const rules = rulesOf(buildCss(source, options)).slice(0, -1);
    assert.deepEqual(
      rules.map(([selector, vars]) => `${selector}: ${vars['--ink']}`),
      [':root, .x-light: 51, 51, 51', '.x-dark: 51, 51, 51', '.x-sepia: 51, 51, 51'],
    );
  });

  it('declares no colour without createVars', () => {
    const options = { createVars: false };
    const css = buildCss('a { color: themify((light: ink, dark: paper)) }', options);
    assert.doesNotMatch(css, /--ink:/);
    assert.match(css, /--themify-if-dark:/);
    assert.equal(init(source, options, 'site.css'), source);
  });

  it('declares them once with both plugins, and leaves no Sass behind', () => {
    const plugins = [initThemify({ palette }), themify({ palette })];
    const { css } = postcss(plugins).process(source, { from: 'site.scss' });
    assert.equal(css.match(/--ink:/g).length, 2);
    assert.doesNotMatch(css, /\$palette/);
  });

  it('lists only the input in a source map', () => {
    const options = { from: 'site.css', map: { inline: false } };
    const { map } = postcss([themify({ palette })]).process(source, options);
    assert.deepEqual(map.toJSON().sources, ['site.css']);
  });
});

describe('initThemify', () => {
  it('gives Sass the $palette map', () => {
    const source = `@use 'sass:map';\na { color: map.get($palette, dark, brand) }`;
    assert.deepEqual(rulesOf(compileSass(init(source)).css).at(-1), ['a', { color: '#ff9664' }]);
  });

  it('gives plain CSS only the custom properties', () => {
    const css = init('/* $palette */ a {}', {}, 'site.css');
    assert.match(css, /^\/\* \$palette \*\/ :root, .light { --paper: 250, 250, 250;/);
  });

  it('keeps line numbers', () => {
    const lines = init(`${USE}\n\na {\n  top: 0;\n}\n`).split('\n');
    assert.equal(lines.indexOf('  top: 0;'), 3);
  });
});

describe('themify: errors', () => {
  it('names the key, file, line and column', () => {
    assert.throws(() => buildCss('a {\n  border: 1px solid themify(inc);\n}'), {
      name: 'CssSyntaxError',
      message: /site\.css:2:21: The light palette has no colour "inc"/,
    });
  });

  it('names the Sass file and line through a source map', () => {
    const source = init(`${USE}\n\n\na {\n  b {\n    color: themify(inc);\n  }\n}`);
    const { css, sourceMap } = compileSass(source, { sourceMap: true });
    const options = { from: 'out.css', map: { prev: sourceMap } };
    assert.throws(() => postcss([themify({ palette })]).process(css, options).css, {
      file: SCSS_FILE,
      line: 6,
    });
  });

  it('allows a key that only the dark palette has on the dark side alone', () => {
    const options = { palette: { light: { ink: 'red' }, dark: { glow: 'lime' } } };
    assert.match(valueOf('themify((light: ink, dark: glow))', options), /--glow/);
    assert.throws(() => valueOf('themify(glow)', options), /light palette has no colour "glow"/);
    assert.throws(() => valueOf('themify((light: ink, dark: x))', options), /dark palette has no/);
    assert.throws(() => valueOf('themify(constructor)', options), /no colour "constructor"/);
  });

  for (const args of [
    '',
    'ink paper',
    'ink, 2',
    'ink, -1',
    'ink, half',
    'ink, 1, 1',
    '(light: ink)',
    '(light: ink, dusk: ink)',
    '(light: ink, dark: )',
  ]) {
    it(`rejects themify(${args})`, () => {
      assert.throws(() => valueOf(`themify(${args})`), /site\.css:1:8: Expected themify\(key\)/);
    });
  }

  for (const [options, code] of [
    [undefined, 'invalid-option'],
    [{ palette: { dark: {} } }, 'invalid-option'],
    [{ palette, classPrefix: 'a b' }, 'invalid-option'],
    [{ palette, screwIE11: false }, 'invalid-option'],
    [{ palette: { light: 'red' } }, 'invalid-theme'],
    [{ palette: { light: { ink: '#12' } } }, 'invalid-color'],
  ]) {
    it(`rejects the options ${JSON.stringify(options)?.slice(-40)}`, () => {
      assert.throws(() => themify(options), { code });
      assert.throws(() => initThemify(options), { code });
    });
  }
});

it('imports neither of the optional peers', () => {
  const files = new Set([import.meta.resolve('theme-provider-element/postcss')]);
  const packages = new Set();
  for (const file of files) {
    const code = readFileSync(new URL(file), 'utf8');
    for (const [, specifier] of code.matchAll(/^(?:import|export) [^']*'(.+)';$/gm)) {
      if (specifier.startsWith('.')) files.add(new URL(specifier, file).href);
      else packages.add(specifier);
    }
  }
  assert.deepEqual([...packages].sort(), ['culori/fn', 'node:fs', 'node:path']);
});
