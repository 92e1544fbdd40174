import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, it } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { BUILT_IN_TEXT, checkApp } from './checks.js';
import { visit } from './visitor.js';

const folder = 'demo/angular/dist/demo/browser';
const home = await readFile(`${folder}/index.html`, 'utf8');
const routes = { '/no-script': home.replace(/<script>[^]*?<\/script>/, '') };
const { origin, close } = await startServer({ folder, routes });
after(close);

checkApp({ origin, otherPath: '/other/', text: BUILT_IN_TEXT });

it('binds CSS and tokens as properties', async () => {
  const { page, hydrate } = await visit(`${origin}/`);
  await hydrate();
  assert.equal(
    await page.$eval('app-card p', (text) => getComputedStyle(text).color),
    'rgb(194, 24, 91)',
  );
});

it('would be seen to flash without the inline script', async () => {
  const { colorsUntil } = await visit(`${origin}/no-script`);
  assert.deepEqual((await colorsUntil('#home')).nav, [BUILT_IN_TEXT.light]);
});
