// With the Vite, and the copy of the package, that the Nuxt app installs.
import assert from 'node:assert/strict';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { after, it } from 'node:test';
import { build, preview } from '../../demo/nuxt/node_modules/vite/dist/node/index.js';
import { visit } from './visitor.js';

const root = await mkdtemp(resolve('demo/nuxt/vite-'));
await cp('demo/vite', root, { recursive: true });
const config = { root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } };
await build(config);
const server = await preview(config);
after(() => Promise.all([server.close(), rm(root, { recursive: true })]));

it('a plain Vite app is dark in every frame, and then switches', async () => {
  const { page, colorsUntil, hydrate, untilButtonSays } = await visit(server.resolvedUrls.local[0]);
  assert.deepEqual(await colorsUntil('nav'), { nav: ['rgb(245, 245, 244)'] });
  await hydrate();
  assert.deepEqual(await colorsUntil('nav'), { nav: ['rgb(245, 245, 244)'] });
  await page.click('button');
  await untilButtonSays('light');
  assert.equal((await colorsUntil('nav')).nav.at(-1), 'rgb(28, 25, 23)');
});
