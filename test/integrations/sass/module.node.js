import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import postcss from 'postcss';
import { buildCss, buildScss, compileSass, USE } from '../postcss/build.js';

const valueOf = (value, options) =>
  postcss.parse(compileSass(`${USE} a { b: ${value} }`, options).css).first.first.value;

const linesOf = (css) =>
  postcss.parse(css).nodes.map(({ selector, first }) => `${selector} { ${first} }`);

describe('the Sass themify()', () => {
  for (const [input, expected] of [
    ['themify(ink)', 'themify(ink)'],
    ['themify("a.b", 0.5)', 'themify("a.b", 0.5)'],
    ['themify(ink, $opacity: 2 * 10%)', 'themify(ink, 20%)'],
    ['themify(ink, 0)', 'themify(ink, 0)'],
    ['themify(grey-#{2 * 50})', 'themify(grey-100)'],
    ['themify((dark: a, light: b))', 'themify((light: (b), dark: (a)))'],
    ['themify((dark: (a, 0.5), "light": b 1))', 'themify((light: (b, 1), dark: (a, 0.5)))'],
    ['themify((dark: a, light: b), 0.5)', 'themify((light: (b, 0.5), dark: (a, 0.5)))'],
    ['0 0 1px themify(ink)', '0 0 1px themify(ink)'],
  ]) {
    it(input, () => assert.equal(valueOf(input), expected));
  }

  it('keeps a key that is also the name of a colour', () => {
    assert.equal(valueOf('themify(white)', { style: 'compressed' }), 'themify(white)');
  });

  it('rejects a map without both schemes, and two opacities', () => {
    assert.throws(() => valueOf('themify((light: a))'), /needs a light and a dark colour/);
    assert.throws(() => valueOf('themify((light: (a, 1), dark: a), 1)'), /one opacity/);
  });

  it('works under a namespace and through @import', () => {
    const path = "'pkg:theme-provider-element/sass'";
    const used = compileSass(`@use ${path} as t; a { b: t.themify((dark: a, light: b)) }`);
    const imported = compileSass(`@import ${path}; a { b: themify((dark: a, light: b)) }`, {
      silenceDeprecations: ['import'],
    });
    assert.match(used.css, /themify\(\(light/);
    assert.equal(imported.css, used.css);
  });
});

describe('generateThemeHelpers', () => {
  const options = { createVars: false, palette: { light: { ink: 'red', 9.5: 'blue' } } };

  it('writes a class for each key, property and state', () => {
    const css = buildScss(`@include generateThemeHelpers(('fill', 'color:h'));`, options);
    assert.deepEqual(linesOf(css), [
      '.ink-fill { fill: rgba(var(--ink), 1) }',
      '.\\39 \\2e 5-fill { fill: rgba(var(--9\\2e 5), 1) }',
      '.ink-color { color: rgba(var(--ink), 1) }',
      '.\\39 \\2e 5-color { color: rgba(var(--9\\2e 5), 1) }',
      '.ink-color\\:h:hover { color: rgba(var(--ink), 1) }',
      '.\\39 \\2e 5-color\\:h:hover { color: rgba(var(--9\\2e 5), 1) }',
    ]);
  });

  it('needs no initThemify, and can be nested', () => {
    const { css } = compileSass(`${USE} nav { @include generateThemeHelpers(fill); }`);
    assert.equal(linesOf(buildCss(css, options))[0], 'nav .ink-fill { fill: rgba(var(--ink), 1) }');
  });

  it('takes a list of keys', () => {
    const { css } = compileSass(`${USE} @include generateThemeHelpers(fill, (white, '9.5'));`);
    assert.deepEqual(linesOf(css), [
      '.white-fill { fill: themify(white) }',
      '.\\39 \\.5-fill { fill: themify("9.5") }',
    ]);
  });

  it('knows all 32 abbreviations', () => {
    const table = `a active, c checked, d default, di disabled, e empty, en enabled, f focus,
      fc first-child, fi first, fot first-of-type, fs fullscreen, h hover, ind indeterminate,
      inv invalid, ir in-range, l left, lc last-child, li link, lot last-of-type, o optional,
      oc only-child, oor out-of-range, oot only-of-type, r right, req required, ro read-only,
      rt root, rw read-write, s scope, t target, va valid, vi visited`
      .split(/,\s+/)
      .map((entry) => entry.split(' '));
    const rule = ['fill', ...table.map(([short]) => short)].join(':');
    const { css } = compileSass(`${USE} @include generateThemeHelpers('${rule}', ink);`);
    assert.equal(table.length, 32);
    assert.deepEqual(
      postcss.parse(css).nodes.map(({ selector }) => selector),
      ['.ink-fill', ...table.map(([short, full]) => `.ink-fill\\:${short}:${full}`)],
    );
  });

  it('rejects an unknown abbreviation', () => {
    assert.throws(() => buildScss(`@include generateThemeHelpers('fill:zz');`), /as :zz/);
  });
});
