import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BUILT_IN_TEXT, checkApp } from './checks.js';
import { serve } from './serve.js';
import { visit } from './visitor.js';

const origin = await serve('nuxt', ['.output/server/index.mjs']);

checkApp({ origin, otherPath: '/other', text: BUILT_IN_TEXT });

it("shares the class of <html> with Nuxt's head manager", async () => {
  const { page, hydrate } = await visit(`${origin}/`);
  const classes = () => page.$eval('html', ({ classList }) => [...classList].sort());
  assert.deepEqual(await classes(), ['dark']);
  await hydrate();
  await page.click('nav a');
  await page.waitForSelector('html.other');
  assert.deepEqual(await classes(), ['dark', 'other']);
});
