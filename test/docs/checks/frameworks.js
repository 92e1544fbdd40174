import assert from 'node:assert/strict';
import { NAVY, SKY_BLUE } from '../colors.js';
import { importInNode, open, readDist, render, run, SCRIPT_TAG, serve, visit } from '../reader.js';
import { codeIn } from '../samples.js';

const [LIGHT_INK, DARK_INK] = ['rgb(17, 17, 17)', 'rgb(238, 238, 238)'];
const DARK_VISITOR = { stored: { theme: 'dark' } };

export default {
  'docs/guides/frameworks.md': {
    async Lit(js) {
      const html = `${SCRIPT_TAG}<accent-card></accent-card>
        <theme-provider themes='{"light":{"accent":"navy"}}'><accent-card></accent-card></theme-provider>`;
      const { page, styles } = await run(js, { html });
      assert.deepEqual(await styles('accent-card >>> h2', 'color'), ['rgb(128, 128, 128)', NAVY]);
      assert.deepEqual(
        await page.$$eval('accent-card >>> h2', (all) => all.map(({ textContent }) => textContent)),
        ['The scheme is unknown', 'The scheme is light'],
      );
    },
    async 'Let visitors choose'(jsx) {
      const { page, style } = await render(jsx, '<App />');
      assert.equal(await style('h1', 'color'), SKY_BLUE);
      assert.equal(await style('html', 'colorScheme'), 'dark');
      await page.click('theme-switcher');
      await page.reload();
      assert.equal(await style('h1', 'color'), NAVY);
    },
    async 'Read the theme in a component'(jsx) {
      const [app] = codeIn('docs/guides/frameworks.md', 'Let visitors choose');
      const { page } = await render(jsx + app.replace('<h1>Hello</h1>', '<Accent />'), '<App />');
      const text = () => page.$eval('button', ({ textContent }) => textContent);
      assert.equal(await text(), 'The accent is skyblue');
      await page.click('button');
      assert.equal(await text(), 'The accent is navy');
    },
  },

  'docs/guides/server-rendering.md': {
    async 'Any server'(js) {
      const html = (await importInNode(js)).page('abc');
      for (const script of ['', readDist('theme-provider.min.js')]) {
        const files = { '/theme-provider.min.js': script };
        const { style, logs } = await open(html, { files, ...DARK_VISITOR });
        assert.deepEqual([await style('p', 'color'), logs], [DARK_INK, []]);
        assert.equal(await style('html', 'colorScheme'), 'dark');
      }
    },
    async 'Read the choice from a cookie'(js) {
      const { themeFor } = await importInNode(js);
      let requests = 0;
      function respond({ headers }, response) {
        const { attributes, html } = themeFor({ headers: new Headers(headers) });
        const list = Object.entries(attributes).map(([name, value]) => `${name}='${value}'`);
        requests++;
        response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'private' });
        // A listener for `unload` has the browser parse its cached HTML again on Back.
        response.end(`<!doctype html>${html}<theme-provider ${list.join(' ')}><p></p></theme-provider>
          <script>early = getComputedStyle(document.querySelector('p')).color; onunload = () => {}</script>
          ${SCRIPT_TAG}`);
      }
      const origin = await serve({ '/': respond, '/next': respond });
      const { page, style } = await visit(origin, { cookies: { theme: 'light' } });
      assert.equal(await style('p', 'color'), LIGHT_INK);
      await page.goto(`${origin}/next`);
      await page.$eval('theme-provider', (provider) => provider.setTheme('dark'));
      await page.goBack();
      assert.deepEqual(
        [await page.evaluate('early'), await style('p', 'color'), requests],
        [DARK_INK, DARK_INK, 2],
      );
      assert.equal(await style('html', 'colorScheme'), 'dark');

      const defaultFor = (cookie) =>
        themeFor({ headers: new Headers({ cookie }) }).attributes['default-theme'];
      assert.deepEqual(['theme=dark', 'theme={"ink":"red"}'].map(defaultFor), ['dark', undefined]);
    },
  },
};
