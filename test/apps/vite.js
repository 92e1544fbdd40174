// With the Vite that Nuxt installs.
import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { after, it } from 'node:test';
import { build, createServer, preview } from '../../demo/nuxt/node_modules/vite/dist/node/index.js';
import { launchChromium } from '../support/browsers.js';

const root = await mkdtemp(resolve('demo/nuxt/vite-'));
const browser = await launchChromium();
after(() => Promise.all([browser.close(), rm(root, { recursive: true })]));
const address = { host: '127.0.0.1', port: 0 };
const config = {
  root,
  configFile: false,
  logLevel: 'silent',
  server: address,
  preview: address,
  optimizeDeps: { noDiscovery: true },
};

const writePage = (query, property) =>
  writeFile(
    join(root, 'index.html'),
    `<!doctype html><theme-provider namespace="app"><p></p></theme-provider><script type="module">
      import 'theme-provider-element';
      import { expressions } from 'theme-provider-element/expressions';
      import sheet from './theme.css?${query}';
      const theme = { ink: 'green', fill: 'blue', wide: '1px' };
      Object.assign(document.querySelector('theme-provider'), { ${property}: sheet, theme, plugins: [expressions()] });
    </script>`,
  );

async function colorsFrom(t, server) {
  t.after(() => server.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  return page.$eval('p', async (text) => {
    await text.parentNode.ready;
    const { color, backgroundColor } = getComputedStyle(text);
    return [color, backgroundColor];
  });
}

await writeFile(
  join(root, 'theme.css'),
  '@media (min-width: var(--wide)) { p { color: var(--ink); /*![app.fill]*/ background-color: red } }',
);
const THEMED = ['rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

it('gives src the CSS of a ?url import, in development', async (t) => {
  await writePage('url', 'src');
  assert.deepEqual(await colorsFrom(t, await (await createServer(config)).listen()), THEMED);
});

it('keeps expressions and themed conditions through a build, with ?raw', async (t) => {
  await writePage('raw', 'css');
  await build(config);
  assert.deepEqual(await colorsFrom(t, await preview(config)), THEMED);
});
