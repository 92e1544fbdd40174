import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { wcagContrast } from 'culori';
import { radix } from '../../../dist/entries/libraries.js';
import { assertNone, BRANDS, testPreset } from './support/test-preset.js';

const STYLESHEET = '/node_modules/@radix-ui/themes/styles.css';
const INDIGO = [...readFileSync(`.${STYLESHEET}`, 'utf8').matchAll(/--(indigo-\w+): ([^;]+)/g)];

const library = {
  preset: radix,
  stylesheets: [STYLESHEET],
  script: new URL('radix-app.jsx', import.meta.url),
  bundleOptions: { define: { 'process.env.NODE_ENV': '"production"' } },
  stock: INDIGO.map(([, , value]) => value).filter((value) => value.startsWith('#')),
  text: 'p',
  button: '.rt-Button',
  radius: '#light .rt-Button',
  font: '#light .rt-Button',
  override: {
    css: '.rt-Button { background-color: rgb(1, 2, 3) }',
    target: '.rt-Button',
    property: 'background-color',
  },
};

testPreset('radix', library, (getPage) => {
  const inputs = radix({ brand: BRANDS.navy, radius: '7px', font: 'Georgia' });
  const fillOf = (target) => getPage().styleOf(target, 'background-color');

  it('has every variable of the scale that it replaces', () => {
    const names = new Set(INDIGO.map(([, name]) => name));
    assert.equal(names.size, 28);
    assertNone(
      [...names].filter((name) => !inputs.themes.light[name] || !inputs.themes.dark[name]),
    );
  });

  it('gives a <Theme> with its own appearance that scheme, and leaves other colours alone', async () => {
    await getPage().showGlobal(inputs);
    for (const theme of ['light', 'dark']) {
      await getPage().update({ theme });
      for (const mode of ['light', 'dark'])
        assert.equal(await fillOf(`#${mode} .rt-Button`), inputs.themes[mode]['indigo-9']);
      assert.equal(await fillOf('#green'), 'rgb(48, 164, 108)');
    }
  });

  it("keeps a yellow bright unless `fill` is given, and a switch's thumb visible on it", async () => {
    const yellow = radix({ brand: BRANDS.yellow });
    await getPage().showGlobal({ ...yellow, theme: 'dark' });
    assert.equal(await fillOf('#light .rt-Button'), 'rgb(255, 212, 0)');
    const thumb = await fillOf('.rt-SwitchThumb[data-state=checked]');
    assert.ok(wcagContrast(thumb, yellow.themes.dark['indigo-track']) >= 3);
    const { light } = radix({ brand: BRANDS.yellow, fill: 'auto' }).themes;
    assert.ok(wcagContrast(light['indigo-9'], 'white') >= 3);
  });

  const ways = {
    'a global provider': (page) => page.showGlobal({ ...inputs, theme: 'dark' }),
    'a scoped provider with portals': (page) =>
      page.showTenants([{ ...inputs, theme: 'dark', portals: '.radix-themes' }]),
  };
  for (const [way, show] of Object.entries(ways)) {
    it(`themes a dialog, a select and a menu under ${way}`, async () => {
      const page = getPage();
      await show(page);
      for (const name of ['dialog', 'select', 'menu']) {
        await page.page.focus(`#open-${name}`);
        await page.page.keyboard.press('Enter');
        const target = `#in-${name}:focus`;
        await page.page.waitForSelector(target);
        await page.update({});
        assert.equal(await fillOf(target), inputs.themes.dark['indigo-9'], name);
        assert.equal(await page.styleOf(target, '--gray-1'), '#111113', name);
        assert.match(await page.styleOf(target, 'font-family'), /^Georgia/, name);
        await page.page.keyboard.press('Escape');
        await page.page.waitForSelector(`#open-${name}:focus`);
      }
    });
  }
});
