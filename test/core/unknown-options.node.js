import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createThemes } from 'theme-provider-element/brand';
import { generateColors } from 'theme-provider-element/colors';
import { CSSProcessor, expressions, Theme } from 'theme-provider-element/expressions';
import { palette, replaceColors } from 'theme-provider-element/palette';
import { initThemify, themify } from 'theme-provider-element/postcss';
import { themeScript } from 'theme-provider-element/server';

const COLORS = { light: { ink: '#102030' } };
const PATHS = { cssPath: 'fallback.css', dynamicPath: null };
const THEMIFY = {
  palette: COLORS,
  createVars: true,
  classPrefix: 'a-',
  screwIE11: true,
  fallback: PATHS,
};
const RECIPE = { color: 'red', fn: 'darken', amt: 5 };
const onError = undefined;

/** Each has a call, all the options that it knows, and the name that is nearest to a wrong one. */
const CALLS = {
  createThemes: [
    createThemes,
    { brand: 'teal', neutral: 'tan', contrast: 'high', fill: 'brand' },
    { fil: 'fill' },
  ],
  // The branch for a dark colour is not taken, and the slip is in two recipes.
  'A recipe of generateColors': [
    (recipe) => generateColors('a', 'white', { ink: RECIPE, dark: { ink: recipe, line: recipe } }),
    RECIPE,
    { amount: 'amt' },
  ],
  expressions: [
    expressions,
    { namespace: 'a', functions: {}, inPlace: true },
    { inplace: 'inPlace' },
  ],
  CSSProcessor: [
    (options) => new CSSProcessor(options),
    { namespace: 'a', inPlace: true, preprocessors: [], postprocessors: [], onError },
    { postProcessors: 'postprocessors' },
  ],
  Theme: [
    (options) => new Theme(options),
    { namespace: 'a', name: 'b', data: {}, fonts: new Map(), preloadImages: [], onError },
    { font: 'fonts' },
  ],
  // Node has no custom properties, so the call goes on to ask for the fallback.
  replaceColors: [
    (options) => assert.rejects(replaceColors(null, {}, COLORS, options), /needs the fallback/),
    { classPrefix: 'a-', onError },
    { prefix: 'classPrefix' },
  ],
  themeScript: [
    themeScript,
    { storageKey: 'a', css: 'a{}', global: true, scriptProps: {}, codeOnly: true },
    { schemeAttr: 'schemeAttribute' },
  ],
  themify: [themify, THEMIFY, { screwIe11: 'screwIE11' }],
  initThemify: [initThemify, THEMIFY, { createVariables: 'createVars' }],
  'The fallback of themify': [
    (fallback) => themify({ ...THEMIFY, fallback }),
    PATHS,
    { 'css-path': 'cssPath' },
  ],
};

/** Gives a function that lists the warnings so far. */
function watchConsole(t) {
  const { mock } = t.mock.method(console, 'warn', () => {});
  return () => mock.calls.map(({ arguments: [{ code, message }] }) => `${code}: ${message}`);
}

describe('an option that a function does not know', () => {
  for (const [caller, [call, known, slip]] of Object.entries(CALLS)) {
    const [[wrong, nearest]] = Object.entries(slip);
    const message = `${caller} has no option "${wrong}". Did you mean "${nearest}"?`;

    it(`gets one warning: ${message}`, async (t) => {
      const warnings = watchConsole(t);
      await call(known);
      await call({ ...known, [wrong]: undefined });
      assert.deepEqual(warnings(), []);
      await call({ ...known, [wrong]: 1, onError: 'onError' in known ? null : undefined });
      assert.deepEqual(warnings(), [`unknown-option: ${message}`]);
    });

    if (!('onError' in known)) continue;
    it(`goes to the onError of ${caller}`, async (t) => {
      const warnings = watchConsole(t);
      const reported = [];
      await call({ ...known, [wrong]: 1, onError: (error) => reported.push(error.message) });
      assert.deepEqual([reported, warnings()], [[message], []]);
    });
  }

  it('is named where the function takes none', (t) => {
    const warnings = watchConsole(t);
    palette();
    palette({ palette: COLORS });
    assert.deepEqual(warnings(), [
      'unknown-option: palette has no option "palette". It takes none.',
    ]);
  });

  it('is named ahead of the error for the option that is then missing', (t) => {
    const warnings = watchConsole(t);
    assert.throws(() => createThemes({ Brand: 'teal' }), /A brand is required/);
    assert.throws(() => themify({ pallete: COLORS }), /A light palette is required/);
    assert.throws(() => new Theme({ nameSpace: 'a', name: 'b' }), /needs a namespace/);
    assert.deepEqual(
      warnings().map((warning) => /mean "(\w+)"/.exec(warning)[1]),
      ['brand', 'palette', 'namespace'],
    );
  });

  it('is not made of the letters of a text', (t) => {
    const warnings = watchConsole(t);
    assert.throws(() => createThemes('teal'), /A brand is required/);
    generateColors('a', 'white', { ink: 'red', line: null, light: null });
    assert.deepEqual(warnings(), []);
  });
});
