import assert from 'node:assert/strict';
import { it } from 'node:test';
import colors from 'tailwindcss/colors';
import { tailwindFor } from '../../../demo/libraries/tailwind.js';
import { tailwind } from '../../../dist/entries/libraries.js';
import { testPreset } from './support/test-preset.js';

const STOCK = Object.entries(colors.blue);

/** Tailwind has no components, so these are the pairs of steps that the manual promises. */
const html = `<div class="grid gap-4 bg-white p-6 text-neutral-900 dark:bg-neutral-900 dark:text-white">
  <p>Plain text, and <a href="#" class="text-primary-600 underline hover:text-primary-700 dark:text-primary-400 dark:hover:text-primary-300">a link</a></p>
  <div class="flex">${STOCK.map(([step]) => `<div class="h-16 grow bg-primary-${step}"></div>`).join('')}</div>
  <div class="flex items-center gap-3">
    <button class="rounded-lg bg-primary-600 px-4 py-2 text-white outline-primary-500 hover:bg-primary-700 focus-visible:outline-2 active:bg-primary-800 dark:bg-primary-400 dark:text-primary-950 dark:hover:bg-primary-300 dark:active:bg-primary-200">Save</button>
    <span class="rounded-full bg-primary-200 px-3 text-primary-700 dark:bg-primary-900 dark:text-primary-400">New</span>
    <span class="border border-primary-200 bg-primary-50 p-2 text-primary-600 dark:border-primary-800 dark:bg-primary-950 dark:text-primary-300">A notice</span>
    <input type="checkbox" class="accent-primary-600" checked>
    <input class="bg-primary-500/10 p-2 ring-primary-500/50 focus:ring-2" value="Ada">
  </div>
</div>`;

const theme = `@theme { ${STOCK.map(([step, color]) => `--color-primary-${step}: ${color};`).join('')} }`;

const library = {
  preset: tailwind,
  stylesheets: ['/tailwind.css'],
  routes: async () => ({ '/tailwind.css': await tailwindFor(html, theme) }),
  html,
  stock: STOCK.map(([, color]) => color),
  text: 'p',
  radius: 'button',
  font: 'p',
  override: { css: 'p a { color: rgb(1, 2, 3) }', target: 'p a', property: 'color' },
};

testPreset('tailwind', library, (getPage) => {
  it('gives a scoped provider its font', async () => {
    const page = getPage();
    await page.showTenants([
      tailwind({ brand: 'teal', font: 'Georgia' }),
      tailwind({ brand: 'red' }),
    ]);
    assert.match(await page.styleOf('#tenant-0 p', 'font-family'), /^Georgia/);
    assert.doesNotMatch(await page.styleOf('#tenant-1 p', 'font-family'), /Georgia/);
  });
});
