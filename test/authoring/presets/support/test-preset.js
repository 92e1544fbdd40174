import assert from 'node:assert/strict';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { formatHex, wcagLuminance } from 'culori';
import { LibraryPage, STATES } from './library-page.js';
import { stockFinder } from './stock-colors.js';

export const BRANDS = {
  yellow: '#ffd400',
  pastel: '#f8c8dc',
  navy: '#0a1f44',
  red: '#e11d2e',
  black: '#000000',
};
const SCHEMES = ['light', 'dark'];

/** Fails with the first few of `problems`, as one fault often shows in hundreds of places. */
export function assertNone(problems) {
  const unique = [...new Set(problems)];
  const shown = unique
    .slice(0, Number(process.env.PROBLEMS ?? 25))
    .map((line) => line.slice(0, 260));
  assert.ok(!unique.length, `${unique.length} problems:\n${shown.join('\n')}`);
}

/** Compares two results of `LibraryPage.colors`, and names the first difference on each element. */
export function differences(actual, expected, label) {
  if (actual.length !== expected.length)
    return [`${label}: ${actual.length} values, where ${expected.length} were expected`];
  const found = new Map();
  actual.forEach(([place, value], index) => {
    const element = place.slice(0, place.lastIndexOf(' '));
    if (value !== expected[index][1] && !found.has(element))
      found.set(element, `${label}: ${place} is ${value}, not ${expected[index][1]}`);
  });
  return [...found.values()];
}

/**
 * Tests a preset against its real library. With `SCREENSHOTS=folder`, it also writes a picture of
 * each brand in each scheme there. `PROBLEMS=200` lists more than the first 25 of each failure.
 *
 * A target is a selector, in which `>>>` enters a shadow root. An element with `data-own-color` is
 * not meant to follow the brand, and is left out of the searches.
 *
 * @param {string} name
 * @param {object} library
 * @param {Function} library.preset
 * @param {string[]} [library.stylesheets] Paths under /node_modules, or in `routes`.
 * @param {object | Function} [library.routes] Further paths with their text, such as built CSS.
 * @param {URL} [library.script] A module to bundle. It may export `mount(element)`, to render there.
 * @param {object} [library.bundleOptions] Options of esbuild for that module.
 * @param {string} [library.head] Further markup for `<head>`.
 * @param {string} [library.html] Every component that uses the accent, also checked and disabled.
 *   It can be on a page twice, so its radio buttons have no `name`.
 * @param {string[]} library.stock The stock accent. Its tints and shades are found by their hue.
 * @param {string[]} [library.farBrands] Two brands whose hues are far from that.
 * @param {string} library.text A target with plain text, which is light in the dark.
 * @param {string} [library.button] A target whose background is the brand's fill.
 * @param {string} [library.radius] A target whose corners follow `radius`.
 * @param {string} [library.font] A target whose font follows `font`.
 * @param {{ css: string, target: string, property: string }} library.override A rule of the page's
 *   that gives the target's property the colour `rgb(1, 2, 3)`.
 * @param {(getPage: () => LibraryPage) => void} [more] Declares further tests, with the same page.
 */
export function testPreset(name, library, more) {
  const { preset, farBrands = ['#c2185b', '#e8590c'] } = library;
  const inputsFor = (brand, theme, options) => ({ ...preset({ brand, ...options }), theme });

  describe(`the preset ${name}`, () => {
    let page;
    before(async () => (page = await LibraryPage.open(library)));
    after(() => page?.close());
    afterEach(() => assertNone(page.problems.splice(0)));

    it('gives plain JSON', () => {
      const inputs = preset({ brand: farBrands[0], radius: '7px', font: 'Georgia, serif' });
      assert.deepEqual(JSON.parse(JSON.stringify(inputs)), inputs);
      assert.deepEqual(Object.keys(inputs.themes), SCHEMES);
    });

    const holdsStock = stockFinder(library.stock);
    async function stockLeft() {
      const colors = [...(await page.colors('html')), ...(await page.controlColors())];
      return colors.filter(([, value]) => holdsStock(value));
    }

    it('is needed: the search finds the stock accent without it', async () => {
      await page.showGlobal({ native: true });
      assert.notEqual((await stockLeft()).length, 0);
    });

    it('leaves none of the stock accent, in any state or scheme', async () => {
      const left = new Map();
      await page.showGlobal(inputsFor(farBrands[0], 'light'));
      for (const [index, state] of Object.keys(STATES).entries()) {
        await page.force(state);
        for (const scheme of SCHEMES) {
          await page.update(inputsFor(farBrands[index % farBrands.length], scheme));
          for (const [place, value] of await stockLeft()) {
            const key = place.slice(0, place.lastIndexOf(' ')) + value;
            if (!left.has(key)) left.set(key, `${state}, ${scheme}: ${place} is ${value}`);
          }
        }
      }
      assertNone(left.values());
    });

    it('keeps text at 4.5:1 with five hard brands, also hovered and pressed', async (test) => {
      const problems = [];
      await page.showGlobal(inputsFor(BRANDS.yellow, 'light'));
      for (const state of ['at rest', 'hovered', 'pressed']) {
        await page.force(state);
        for (const [word, brand] of Object.entries(BRANDS)) {
          for (const scheme of SCHEMES) {
            await page.update(inputsFor(brand, scheme));
            const { failures, measured, unsure } = await page.contrast();
            assert.ok(measured > 0, 'axe measured no text');
            if (word === 'yellow' && scheme === 'light')
              test.diagnostic(
                `${state}: axe measured ${measured} texts, and could not tell for ${unsure}`,
              );
            problems.push(...failures.map((failure) => `${word}, ${scheme}, ${state}: ${failure}`));
          }
        }
      }
      assertNone(problems);
    });

    if (library.button) {
      it('keeps a bright brand exact on buttons, and out of a tenant inside it', async () => {
        const fill = () => page.styleOf(library.button, 'background-color').then(formatHex);
        await page.showGlobal(inputsFor(BRANDS.navy, 'light'));
        for (const brand of [BRANDS.pastel, BRANDS.yellow]) {
          await page.update(inputsFor(brand, 'light'));
          assert.equal(await fill(), brand);
        }
        await page.showNested(inputsFor(BRANDS.yellow, 'light'), inputsFor(BRANDS.navy, 'light'));
        assert.equal(await fill(), BRANDS.navy);
      });
    }

    describe('gives the colours of a global provider', () => {
      const [first, second] = farBrands;
      const expected = { [first]: {}, [second]: {} };
      before(async () => {
        await page.showGlobal(inputsFor(first, 'light'));
        for (const brand of [first, second]) {
          for (const scheme of SCHEMES) {
            await page.update(inputsFor(brand, scheme));
            expected[brand][scheme] = await page.colors();
          }
        }
        assert.notDeepEqual(expected[first].light, expected[second].light);
      });

      async function assertSameInBothSchemes() {
        const problems = [];
        for (const scheme of SCHEMES) {
          await page.update({ theme: scheme });
          problems.push(...differences(await page.colors(), expected[first][scheme], scheme));
        }
        assertNone(problems);
      }

      it('when the library is linked after the provider', async () => {
        await page.showGlobal(inputsFor(first, 'light'), { linksLast: true });
        await assertSameInBothSchemes();
      });

      it('to two tenants with different brands and schemes', async () => {
        await page.showTenants([inputsFor(first, 'light'), inputsFor(second, 'dark')]);
        assertNone([
          ...differences(await page.colors('#tenant-0'), expected[first].light, 'light'),
          ...differences(await page.colors('#tenant-1'), expected[second].dark, 'dark'),
          ...(await page.contrast()).failures,
        ]);
      });

      it('under native, with src', async () => {
        await page.showNative(inputsFor(first, 'light'));
        await assertSameInBothSchemes();
      });

      it('when it is compiled ahead', async () => {
        await page.showCompiled(preset({ brand: first }));
        await assertSameInBothSchemes();
      });
    });

    it('turns the dark mode on, passes on radius and font, and yields to the page', async () => {
      const { text, radius, font, override } = library;
      const options = { radius: '7px', font: 'Georgia, serif' };
      await page.showGlobal(inputsFor(farBrands[0], 'light', options), { pageCss: override.css });
      assert.equal(await page.styleOf(override.target, override.property), 'rgb(1, 2, 3)');
      if (radius) assert.equal(await page.styleOf(radius, 'border-top-left-radius'), '7px');
      if (font) assert.match(await page.styleOf(font, 'font-family'), /^Georgia/);
      assert.ok(wcagLuminance(await page.styleOf(text, 'color')) < 0.2, 'The text is not dark');
      await page.update({ theme: 'dark' });
      assert.ok(wcagLuminance(await page.styleOf(text, 'color')) > 0.4, 'The text is not light');
    });

    more?.(() => page);

    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    it('writes screenshots', async () => {
      await mkdir(folder, { recursive: true });
      await page.showGlobal(inputsFor(BRANDS.yellow, 'light'));
      for (const scheme of SCHEMES) {
        const pictures = [];
        for (const [word, brand] of Object.entries(BRANDS)) {
          await page.update(inputsFor(brand, scheme));
          const path = join(folder, `${name}-${word}-${scheme}.png`);
          const picture = await (await page.page.$('#sample')).screenshot({ path });
          pictures.push(
            `<img width="660" src="data:image/png;base64,${Buffer.from(picture).toString('base64')}">`,
          );
        }
        const sheet = await page.page.browser().newPage();
        await sheet.setViewport({ width: 2020, height: 400 });
        await sheet.setContent(`<body style="background: gray">${pictures.join(' ')}`);
        await sheet.screenshot({ path: join(folder, `${name}-${scheme}.png`), fullPage: true });
        await sheet.close();
      }
    });
  });
}
