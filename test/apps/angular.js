import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { BUILT_IN_TEXT, checkApp } from './checks.js';
import { visit } from './visitor.js';

const { origin, close } = await startServer({ folder: 'demo/angular/dist/demo/browser' });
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
