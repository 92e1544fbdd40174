import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const CORE = ['ThemeError', 'ThemeStyler'];
const ELEMENTS = [
  'ThemeProviderElement',
  'ThemeSwitcherElement',
  'currentTheme',
  'setTheme',
  'themeContext',
];

/** Each name here is promised to every later release. */
const IN_BROWSERS = {
  '': [...CORE, ...ELEMENTS],
  '/brand': ['createThemes'],
  '/colors': ['blacken', 'contrast', 'darken', 'generateColors', 'lighten', 'readable'],
  '/expressions': ['CSSProcessor', 'Theme', 'ThemeRegistry', 'expressions'],
  '/libraries': [
    'bootstrap',
    'daisyui',
    'ionic',
    'material',
    'pico',
    'radix',
    'shadcn',
    'shoelace',
    'tailwind',
    'webAwesome',
  ],
  '/palette': ['loadCSSVariablesFallback', 'palette', 'replaceColors'],
  '/schema': ['brandSchema', 'checkTheme'],
  '/tokens': ['fromDesignTokens', 'themesFromTokens'],
};
const COMPONENTS = ['ThemeProvider', 'ThemeSwitcher', 'useTheme'];
const EXPORTS = {
  ...IN_BROWSERS,
  '/core': CORE,
  '/editor': ['ThemeEditorElement'],
  '/elements': ELEMENTS,
  '/lite': [...ELEMENTS, 'axes', 'diagnostics', 'files', 'isolate', 'native', 'portals'],
  '/choice': ['ThemeChoice'],
  '/choice/react': ['ThemeProvider', 'useTheme'],
  '/choice/vue': ['ThemeProvider', 'useTheme'],
  '/postcss': ['initThemify', 'themify'],
  '/server': ['renderTheme', 'themeScript'],
  '/react': COMPONENTS,
  '/vue': COMPONENTS,
  '/lit': ['ThemeController'],
};

for (const [path, names] of Object.entries(EXPORTS)) {
  test(`theme-provider-element${path} exports what is promised, and no more`, async () => {
    assert.deepEqual(Object.keys(await import(`theme-provider-element${path}`)), names.toSorted());
  });
}

test('require gives the same modules where it can load them, and else the same names', async () => {
  const require = createRequire(import.meta.url);
  const { exports } = require('../../package.json');
  for (const [path, names] of Object.entries(EXPORTS)) {
    const forJest = require(`../../${exports[`.${path}`].require.default}`);
    assert.deepEqual(Object.keys(forJest).sort(), names.toSorted());
    const expected = process.features.require_module
      ? await import(`theme-provider-element${path}`)
      : forJest;
    assert.equal(require(`theme-provider-element${path}`)[names[0]], expected[names[0]]);
  }
});

test('the script-tag bundles expose the same names, and the full one has both plugins on', async (t) => {
  const content = `<theme-provider namespace="app" theme='{"a":"red","b":"blue"}'
    css="p{/*![app.a]*/color:green;background:themify(b)}"><p></p></theme-provider>`;
  const pageFor = (bundle) =>
    `<!doctype html>${content}<script src="/dist/${bundle}.min.js"></script>`;
  const server = await startServer({
    routes: { '/main': pageFor('theme-provider'), '/full': pageFor('theme-provider.full') },
  });
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  async function inspect(path) {
    await page.goto(server.origin + path);
    return page.$eval('p', (text) => {
      const { color, backgroundColor } = getComputedStyle(text);
      return [Object.keys(window.ThemeProvider).sort(), color, backgroundColor];
    });
  }
  assert.deepEqual(await inspect('/main'), [
    IN_BROWSERS[''].toSorted(),
    'rgb(0, 128, 0)',
    'rgba(0, 0, 0, 0)',
  ]);
  assert.deepEqual(await inspect('/full'), [
    Object.values(IN_BROWSERS).flat().sort(),
    'rgb(255, 0, 0)',
    'rgb(0, 0, 255)',
  ]);
});

test('the manifest lists every attribute that the elements observe', async () => {
  const elements = {
    ...(await import('theme-provider-element/elements')),
    ...(await import('theme-provider-element/editor')),
  };
  const { modules } = JSON.parse(readFileSync('custom-elements.json'));
  const declared = modules.flatMap(({ declarations }) =>
    declarations.filter(({ tagName }) => tagName),
  );
  assert.equal(declared.length, 3);
  for (const { name, attributes } of declared) {
    assert.deepEqual(
      attributes.map((each) => each.name).sort(),
      elements[name].observedAttributes.toSorted(),
    );
  }
});
