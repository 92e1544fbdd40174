// MUI and Ant Design have recipes in place of presets. These tests run the manual's own code.
import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { formatRgb } from 'culori';
import { startServer } from '../../../demo/static-server.js';
import { createThemes } from '../../../dist/entries/brand.js';
import { codeIn } from '../../docs/samples.js';
import { launchChromium } from '../../support/browsers.js';
import { bundle } from '../../support/bundle.js';
import { stockFinder } from './support/stock-colors.js';
import { assertNone, BRANDS } from './support/test-preset.js';

const GUIDE = 'docs/guides/brand.md';
const RECIPES = {
  MUI: { app: 'mui.jsx', stock: ['#1976d2', '#90caf9'] },
  'Ant Design': { app: 'antd.jsx', stock: ['#1677ff', '#1668dc'] },
};

/** The app has CSS of its own, with a custom property that is also the name of a token. */
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <style>
    :root { --border: 3px solid }
    body { font-family: sans-serif; background: white }
    #own { border: var(--border) var(--brand-primary) }
  </style>
  <main></main><script src="/probe.js"></script><script src="/node_modules/axe-core/axe.min.js"></script>
  <script type="module" src="/app.js"></script>`;

const samplesOf = (heading) => ({
  name: 'samples',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^recipe:/ }, ({ path }) => ({ path, namespace: 'recipe' }));
    onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) => ({
      contents: codeIn(GUIDE, path === 'recipe:brand' ? 'MUI and Ant Design' : heading)[0],
      loader: 'jsx',
      resolveDir: process.cwd(),
    }));
  },
});

const primaryOf = (brand, scheme) => createThemes({ brand, fill: 'text' })[scheme].primary;

for (const [heading, { app, stock }] of Object.entries(RECIPES)) {
  describe(`the recipe for ${heading}`, () => {
    const logs = [];
    let server, browser, page;

    before(async () => {
      const routes = {
        '/': PAGE,
        '/app.js': await bundle(new URL(`recipes/${app}`, import.meta.url), {
          plugins: [samplesOf(heading)],
          define: { 'process.env.NODE_ENV': '"production"' },
        }),
        '/probe.js': await bundle(new URL('support/in-page.js', import.meta.url), {
          format: 'iife',
          globalName: 'probe',
        }),
      };
      [server, browser] = await Promise.all([startServer({ routes }), launchChromium()]);
      page = await browser.newPage();
      await page.setViewport({ width: 1200, height: 700 });
      page.on('pageerror', (error) => logs.push(error.message));
      page.on('console', (message) => message.type() === 'info' || logs.push(message.text()));
      await page.evaluateOnNewDocument(() => (localStorage.theme = 'dark'));
      await page.goto(server.origin);
    });
    after(() => Promise.all([server?.close(), browser?.close()]));
    afterEach(() => assertNone(logs.splice(0)));

    const styleOf = (...args) => page.evaluate((...args) => window.probe.styleOf(...args), ...args);

    /** Gives the accent that the library has afterwards. */
    const show = (brand, scheme) =>
      page.evaluate(
        async (brand, scheme) => {
          document.querySelector('theme-provider').setTheme(scheme);
          window.show(brand);
          await window.probe.settle();
          return window.renders.at(-1);
        },
        brand,
        scheme,
      );

    async function assertStockIsGone() {
      const boxes = JSON.parse(await page.evaluate(() => window.probe.colorsIn('body')));
      const isStock = stockFinder(stock);
      assertNone(
        boxes.flatMap(([name, all]) => all.filter(isStock).map((one) => `${name} ${one}`)),
      );
    }

    it("has the brand and the visitor's stored scheme in every render from the first", async () => {
      const [renders, painted] = await page.evaluate((brand) => {
        window.show(brand);
        return [window.renders, window.probe.styleOf('.plain', 'background-color')];
      }, BRANDS.red);
      assert.deepEqual([...new Set(renders)], [primaryOf(BRANDS.red, 'dark')]);
      assert.equal(painted, formatRgb(primaryOf(BRANDS.red, 'dark')));
    });

    it("leaves the app's own CSS working, and lends it the tokens", async () => {
      await show(BRANDS.red, 'light');
      assert.equal(
        await styleOf('#own', 'border-top'),
        `3px solid ${formatRgb(primaryOf(BRANDS.red, 'light'))}`,
      );
    });

    it('keeps text at 4.5:1 with five hard brands', async () => {
      const problems = [];
      for (const scheme of ['light', 'dark']) {
        for (const [word, brand] of Object.entries(BRANDS)) {
          await show(brand, scheme);
          const { failures, measured } = await page.evaluate(() => window.probe.contrast());
          assert.ok(measured > 10);
          problems.push(...failures.map((failure) => `${word}, ${scheme}: ${failure}`));
          if (process.env.SCREENSHOTS)
            await page.screenshot({
              path: `${process.env.SCREENSHOTS}/${app}-${word}-${scheme}.png`,
            });
        }
      }
      assertNone(problems);
    });

    it('keeps it there while buttons and links are hovered', async () => {
      const devtools = await page.createCDPSession();
      await devtools.send('DOM.enable');
      await devtools.send('CSS.enable');
      const { root } = await devtools.send('DOM.getDocument');
      const query = { nodeId: root.nodeId, selector: 'button, a, [role=button]' };
      for (const nodeId of (await devtools.send('DOM.querySelectorAll', query)).nodeIds)
        await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['hover'] });
      try {
        for (const scheme of ['light', 'dark']) {
          await show(BRANDS.red, scheme);
          await assertStockIsGone();
          assertNone((await page.evaluate(() => window.probe.contrast())).failures);
        }
      } finally {
        await devtools.detach();
      }
    });

    it('follows a switch of brand and scheme, in a portal too, and leaves no stock accent', async () => {
      await show(BRANDS.red, 'light');
      await page.evaluate(() => window.openPortal());
      await page.waitForSelector('body > :not(main) .in-portal');
      for (const [brand, scheme] of [
        [BRANDS.yellow, 'dark'],
        [BRANDS.red, 'dark'],
        [BRANDS.yellow, 'light'],
      ]) {
        const primary = primaryOf(brand, scheme);
        assert.equal(await show(brand, scheme), primary);
        for (const button of ['.plain', '.in-portal'])
          assert.equal(await styleOf(button, 'background-color'), formatRgb(primary));
        await assertStockIsGone();
        assertNone((await page.evaluate(() => window.probe.contrast())).failures);
      }
    });
  });
}
