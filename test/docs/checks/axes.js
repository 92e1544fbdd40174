import assert from 'node:assert/strict';
import { BLACK, BRAND, WHITE } from '../colors.js';
import { open, run } from '../reader.js';
import { codeIn } from '../samples.js';

const [PAGE] = codeIn('docs/guides/axes.md', 'Vary brand, density and contrast');

const inPlaceOfProvider = (html) => open(PAGE.replace(/<theme-provider[^]*/, () => html));

export default {
  'docs/guides/axes.md': {
    async 'Vary brand, density and contrast'(html) {
      const { page, style } = await open(html);
      const look = async () => [await style('p', 'backgroundColor'), await style('p', 'padding')];
      assert.deepEqual(await look(), [WHITE, '16px']);
      await page.click('theme-switcher[axis]');
      assert.deepEqual(await look(), [WHITE, '4px']);
      await page.click('theme-switcher');
      await page.reload();
      assert.deepEqual(await look(), [BLACK, '4px']);
      assert.equal(await page.evaluate('localStorage["theme:density"]'), 'compact');
    },
    async 'Change an axis from code'(js) {
      assert.equal(await (await run(js, { html: PAGE })).style('p', 'padding'), '4px');
    },
    async 'Fix an axis for one section'(html) {
      const { page, styles } = await open(PAGE.replace('</theme-provider>', `${html}$&`));
      await page.click('theme-switcher');
      assert.deepEqual(await styles('p', 'padding'), ['16px', '4px']);
      assert.deepEqual(await styles('p', 'backgroundColor'), [BLACK, BLACK]);
    },
    async 'Give a brand a colour for each theme'(html) {
      const { page, style } = await inPlaceOfProvider(html);
      assert.equal(await style('p', 'color'), BRAND);
      await page.click('theme-switcher');
      assert.equal(await style('p', 'color'), 'rgb(244, 143, 177)');
      await page.click('theme-switcher[axis]');
      assert.equal(await style('p', 'color'), 'rgb(128, 203, 196)');
    },
    async 'Follow a system setting'(html) {
      const { page, style } = await inPlaceOfProvider(html);
      const line = () => style('p', 'borderColor');
      async function pick(label) {
        await page.click('theme-switcher');
        await page.click(`theme-switcher >>> [part~=item] ::-p-text(${label})`);
      }
      assert.equal(await line(), 'rgb(204, 204, 204)');
      const features = [{ name: 'prefers-contrast', value: 'more' }];
      await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
      assert.equal(await line(), BLACK);
      await pick('Normal');
      assert.equal(await line(), 'rgb(204, 204, 204)');
      await pick('System');
      assert.equal(await line(), BLACK);
    },
    async 'Drive your own CSS with an attribute'(html) {
      const { page, style } = await inPlaceOfProvider(html);
      assert.equal(await style('td', 'padding'), '16px');
      await page.click('theme-switcher');
      assert.equal(await style('td', 'padding'), '4px');
      const [, json] = /json">([^<]*)/.exec(html);
      const script = `<script src="node_modules/theme-provider-element/dist/theme-choice.min.js"
        data-themes='${json}' data-axes="density:compact"></script>`;
      assert.equal(await (await open(script)).attribute('html', 'data-density'), 'compact');
    },
  },
};
