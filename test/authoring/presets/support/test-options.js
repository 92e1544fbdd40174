import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertNone, BRANDS } from './test-preset.js';

/**
 * Tests `secondary` and `fill: 'brand'` on a library that uses one colour for fills and for text.
 * `primary` and `secondary` are targets whose backgrounds take those colours.
 */
export function testFills(getPage, { preset, primary, secondary }) {
  it("takes a secondary colour, and keeps faint fills exact with fill: 'brand'", async () => {
    const page = getPage();
    const fillOf = (target) => page.styleOf(target, 'background-color');
    await page.showGlobal({
      ...preset({ brand: '#c2185b', secondary: '#00543c' }),
      theme: 'light',
    });
    assert.equal(await fillOf(secondary), 'rgb(0, 84, 60)');

    for (const [theme, brand, other, exact] of [
      ['light', BRANDS.yellow, BRANDS.pastel, 'rgb(255, 212, 0)'],
      ['dark', BRANDS.navy, BRANDS.black, 'rgb(10, 31, 68)'],
    ]) {
      await page.update({ ...preset({ brand, secondary: other, fill: 'brand' }), theme });
      for (const state of ['pressed', 'hovered', 'at rest']) {
        await page.force(state);
        assertNone((await page.contrast()).failures.map((text) => `${theme}, ${state}: ${text}`));
      }
      for (const target of primary) assert.equal(await fillOf(target), exact, target);
    }
  });
}
