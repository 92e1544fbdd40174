import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ACCENT, BRAND, checkApp } from './checks.js';
import { serve } from './serve.js';
import { visit } from './visitor.js';

const origin = await serve('next', ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1']);
// These come from Tailwind's `dark:`.
const text = { light: 'rgb(0, 0, 0)', dark: 'rgb(255, 255, 255)' };

checkApp({ origin, otherPath: '/streamed', text });

it('themes what is streamed in after hydration', async () => {
  const { colorsUntil, hydrate } = await visit(`${origin}/streamed`);
  await hydrate();
  assert.deepEqual(await colorsUntil('#branded'), {
    nav: [text.dark],
    '#other': [ACCENT.dark],
    '#branded': [BRAND],
  });
});

it("keeps the theme's colour in each page's own theme-color", async () => {
  const { page, colorsUntil, hydrate } = await visit(`${origin}/`);
  const contents = () =>
    page.$$eval('meta[name=theme-color]', (all) => all.map(({ content }) => content));
  await hydrate();
  assert.deepEqual(new Set(await contents()), new Set(['#1b1b1f']));
  await page.click('nav a');
  await colorsUntil('#branded');
  assert.deepEqual(await contents(), ['#1b1b1f']);
});
