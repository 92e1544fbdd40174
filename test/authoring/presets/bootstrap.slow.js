import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import postcss from 'postcss';
import * as sass from 'sass177';
import { bootstrap } from '../../../dist/entries/libraries.js';
import { PRIMARY, SECONDARY } from './bootstrap-components.js';
import { STATES } from './support/library-page.js';
import { assertNone, BRANDS, testPreset } from './support/test-preset.js';

const STYLESHEET = '/node_modules/bootstrap/dist/css/bootstrap.css';

const library = {
  preset: bootstrap,
  stylesheets: [STYLESHEET],
  html: PRIMARY,
  stock: ['#0d6efd'],
  text: 'p',
  button: '.btn-primary',
  radius: '.btn',
  font: '#light .btn',
  override: {
    css: '.btn-primary { background-color: rgb(1, 2, 3) }',
    target: '.btn-primary',
    property: 'background-color',
  },
};

/** Bootstrap as its own Sass builds it. White can be read on the first colour, but not the second. */
const COLORS = { brand: '#c2185b', secondary: '#ffd400' };
let built;
const builtWithSass = () =>
  (built ??= sass.compileString(
    `$primary: ${COLORS.brand}; $secondary: ${COLORS.secondary}; @import "bootstrap/scss/bootstrap";`,
    { loadPaths: ['node_modules'], logger: sass.Logger.silent },
  ).css);

/** The value of each declaration, by `selector { property }`. */
function declarationsOf(css) {
  const found = new Map();
  postcss.parse(css).walkDecls(({ parent, prop, value }) => {
    for (const selector of parent.selectors ?? []) found.set(`${selector} { ${prop} }`, value);
  });
  return found;
}

/** The preset's CSS, with its selectors spelled as Bootstrap's are. */
const respelled = (css) =>
  css
    .replace(/:where\(:[^{]*\)/g, '')
    .replace(/^:is\((.*)\):focus/m, (_, list) => `${list.replaceAll(',', ':focus,')}:focus`)
    .replace(/^(\S+):is\((\S+) \*\)/m, '$2 $1');

testPreset('bootstrap', library, (getPage) => {
  it('covers every declaration that Sass changes with $primary and $secondary', () => {
    const stock = declarationsOf(readFileSync(`.${STYLESHEET}`, 'utf8'));
    const changed = [...declarationsOf(builtWithSass())]
      .filter(([place, value]) => stock.has(place) && stock.get(place) !== value)
      .map(([place]) => place);
    const { css, themes } = bootstrap(COLORS);
    const covered = declarationsOf(respelled(css));
    for (const name of Object.keys(themes.light)) covered.set(`:root { --${name} }`);
    assert.ok(changed.length > 100, `Only ${changed.length} declarations changed`);
    assertNone(changed.filter((place) => !covered.has(place)));
  });

  it('changes the computed colours that Sass changes, and no others', async () => {
    const page = getPage();
    async function colorsInEachState(selector) {
      // In the dark, Sass keeps the light scheme's fill.
      await page.page.$$eval('#dark, .navbar .badge', (parts) =>
        parts.forEach((part) => part.remove()),
      );
      const colors = [];
      for (const state of Object.keys(STATES).slice(0, 4)) {
        await page.force(state);
        colors.push(...(await page.colors(selector)).map((color) => [...color, state]));
      }
      return colors;
    }
    await page.showGlobal({ native: true });
    const stock = await colorsInEachState();
    await page.showGlobal({ native: true }, { pageCss: builtWithSass() });
    const expected = await colorsInEachState();
    // A scoped provider's rules are the most specific, so they are the likeliest to win too often.
    await page.showTenants([{ ...bootstrap({ brand: COLORS.brand }), theme: 'light' }]);
    const actual = await colorsInEachState('#tenant-0');

    // The marks on a fill are drawn anew, as they are not white on every brand.
    const isRedrawn = (place, value) =>
      /btn-close-white.* filter/.test(place) ||
      (value.includes('%23ffffff') && (!place.includes('valid') || value.includes('M5 8h6')));
    assertNone(
      actual.flatMap(([place, value, state], index) => {
        const [before, wanted] = [stock[index][1], expected[index][1]];
        if ((value === before) === (wanted === before) || isRedrawn(place, value)) return [];
        return `${state}: ${place} is ${value}, where Sass makes ${wanted} of ${before}`;
      }),
    );
  });

  it('gives a part with its own data-bs-theme the colours of that scheme', async () => {
    const page = getPage();
    const inputs = bootstrap({ brand: BRANDS.navy });
    await page.showGlobal(inputs);
    for (const theme of ['light', 'dark']) {
      await page.update({ theme });
      for (const mode of ['light', 'dark']) {
        const fill = await page.styleOf(`#${mode} .btn`, 'background-color');
        assert.equal(fill, inputs.themes[mode]['bs-primary']);
        assert.equal(
          await page.styleOf(`#${mode} a`, 'color'),
          inputs.themes[mode]['bs-link-color'],
        );
      }
      assert.equal(await page.styleOf('.navbar', 'background-color'), 'rgb(10, 31, 68)');
    }
  });

  it('keeps text readable with a secondary colour, and where the brand is kept as it is', async () => {
    const page = getPage();
    await page.showGlobal(bootstrap(COLORS));
    await page.page.$eval('.row', (row, html) => (row.innerHTML += html), SECONDARY);
    const problems = [];
    for (const state of ['at rest', 'pressed']) {
      await page.force(state);
      for (const options of [
        { brand: BRANDS.yellow, secondary: BRANDS.navy, fill: 'brand' },
        { brand: BRANDS.navy, secondary: BRANDS.pastel },
      ]) {
        for (const theme of ['light', 'dark']) {
          const inputs = bootstrap(options);
          await page.update({ ...inputs, theme });
          problems.push(...(await page.contrast()).failures);
          if (state !== 'at rest') continue;
          const fill = await page.styleOf('.btn-secondary', 'background-color');
          assert.equal(fill, inputs.themes[theme]['bs-secondary']);
        }
      }
    }
    assertNone(problems);
  });

  it("leaves the page its own body, and takes the page's value of a variable", async () => {
    const page = getPage();
    const pageCss = 'body { background-color: rgb(1, 2, 3); --bs-primary: rgb(4, 5, 6) }';
    await page.showGlobal(bootstrap(COLORS), { pageCss });
    assert.equal(await page.styleOf('html', 'background-color'), 'rgba(0, 0, 0, 0)');
    assert.equal(await page.styleOf('body', 'background-color'), 'rgb(1, 2, 3)');
    assert.equal(await page.styleOf('.btn-primary', 'background-color'), 'rgb(4, 5, 6)');
  });

  it('has the same CSS for every brand, so that tenants share a sheet', () => {
    assert.equal(bootstrap({ brand: BRANDS.red }).css, bootstrap({ brand: BRANDS.navy }).css);
  });
});
