import assert from 'node:assert/strict';
import { BLACK, BRAND, WHITE } from '../colors.js';
import { open, openPart, run } from '../reader.js';
import { codeIn } from '../samples.js';

const [PAGE] = codeIn('docs/guides/axes.md', 'Vary brand, density and contrast');

async function withThemes(json, css = '') {
  const opened = await openPart(`<theme-provider css="${css}">
    <script type="application/json">${json}</script><p></p></theme-provider>`);
  const call = (code) => opened.page.evaluate(`document.querySelector('theme-provider').${code}`);
  return { ...opened, call };
}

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
    async 'Give a brand a colour for each theme'(json) {
      const { call, style } = await withThemes(json, 'p { color: var(--accent) }');
      assert.equal(await style('p', 'color'), BRAND);
      await call('setTheme("dark")');
      assert.equal(await style('p', 'color'), 'rgb(244, 143, 177)');
      await call('setAxis("brand", "zen")');
      assert.equal(await style('p', 'color'), 'rgb(0, 121, 107)');
    },
    async 'Follow a system setting'(json) {
      const { page, call, style } = await withThemes(json, 'p { border: solid var(--line) }');
      const line = () => style('p', 'borderColor');
      assert.equal(await line(), 'rgb(204, 204, 204)');
      const features = [{ name: 'prefers-contrast', value: 'more' }];
      await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
      assert.equal(await line(), BLACK);
      await call('setAxis("contrast", "normal")');
      assert.equal(await line(), 'rgb(204, 204, 204)');
      await call('setAxis("contrast", "system")');
      assert.equal(await line(), BLACK);
    },
    async 'Drive your own CSS with an attribute'(json) {
      const { call, attribute } = await withThemes(json);
      assert.equal(await attribute('theme-provider', 'data-density'), 'cosy');
      await call('setAxis("density", "compact")');
      assert.equal(await attribute('theme-provider', 'data-density'), 'compact');
      const script = `<script src="node_modules/theme-provider-element/dist/theme-choice.min.js"
        data-themes='${json}' data-axes="density:compact"></script>`;
      assert.equal(await (await open(script)).attribute('html', 'data-density'), 'compact');
    },
  },
};
