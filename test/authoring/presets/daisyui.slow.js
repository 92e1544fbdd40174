import assert from 'node:assert/strict';
import { it } from 'node:test';
import { tailwindFor } from '../../../demo/libraries/tailwind.js';
import { daisyui } from '../../../dist/entries/libraries.js';
import { assertFollowsSystem } from './support/follows-system.js';
import { assertBrandInDarkPart } from './support/own-mode.js';
import { testPreset } from './support/test-preset.js';

const row = (content) => `<div class="flex flex-wrap items-center gap-3">${content}</div>`;
const each = (names, markup) => names.map(markup).join('');

const html = `<div class="grid gap-4 p-6">
  <p>Plain text</p>
  ${each(['primary', 'secondary', 'accent'], (color) =>
    row(`
      ${each(['', 'btn-soft', 'btn-outline', 'btn-ghost', 'btn-active'], (style) => `<button class="btn btn-${color} ${style}">Save</button>`)}
      ${each(['', 'badge-soft', 'badge-outline'], (style) => `<span class="badge badge-${color} ${style}">New</span>`)}
      <a href="#" class="link link-${color}">A link</a>`),
  )}
  ${row(`<button class="btn btn-link">Link</button> <button class="btn btn-primary" disabled>Off</button>
    <input type="radio" class="btn" aria-label="Chosen" checked>
    ${each(['checkbox', 'toggle'], (name) => `<input type="checkbox" class="${name} ${name}-primary" checked><input type="checkbox" class="${name} ${name}-primary">`)}
    <input type="radio" class="radio radio-primary" checked> <span class="status status-primary"></span>
    <span class="loading loading-spinner text-primary"></span>
    <input type="range" class="range range-primary"> <progress class="progress progress-primary w-40" value="6" max="10"></progress>`)}
  ${row(`<input class="input input-primary w-40" value="Ada"> <select class="select select-primary w-40"><option>Small</option></select>
    <textarea class="textarea textarea-primary w-40">Notes</textarea> <input type="file" class="file-input file-input-primary">`)}
  ${row(`<ul class="steps"><li class="step step-primary">Cart</li><li class="step step-primary">Pay</li><li class="step">Done</li></ul>
    <div class="chat chat-start"><div class="chat-bubble chat-bubble-primary">Hello</div></div>
    <div class="card bg-base-200 p-4 text-primary">On a panel</div> <div class="card bg-base-300 p-4 text-primary">On a darker one</div>
    <div class="tooltip tooltip-open tooltip-primary tooltip-right" data-tip="Tip">Help</div>`)}
  <div class="divider divider-primary">or</div>
</div>`;

const library = {
  preset: daisyui,
  stylesheets: ['/daisyui.css'],
  routes: async () => ({
    '/daisyui.css': await tailwindFor(html, '@plugin "daisyui" { logs: false }'),
  }),
  html,
  stock: ['oklch(45% 0.24 277.023)', 'oklch(65% 0.241 354.308)', 'oklch(77% 0.152 181.912)'],
  farBrands: ['#2e7d32', '#e8590c'],
  text: 'p',
  button: '.btn-primary',
  radius: '.btn',
  font: 'p',
  override: { css: '.link { color: rgb(1, 2, 3) }', target: '.link', property: 'color' },
};

testPreset('daisyui', library, (getPage) => {
  it('keeps the brand in a dark part of a light page', () =>
    assertBrandInDarkPart(getPage(), daisyui, {
      attribute: ['data-theme', 'dark'],
      button: '.btn',
    }));

  it('follows the system when it is compiled, with the plugin and with the CSS file', async () => {
    for (const stylesheet of ['/daisyui.css', '/node_modules/daisyui/daisyui.css'])
      await assertFollowsSystem(getPage(), daisyui, stylesheet, 'color-primary');
  });

  it('gives a second colour to the secondary components', async () => {
    const page = getPage();
    await page.showGlobal({ ...daisyui({ brand: 'navy', secondary: 'gold' }), theme: 'dark' });
    assert.equal(await page.styleOf('.btn-secondary', 'background-color'), 'rgb(255, 215, 0)');
    assert.deepEqual((await page.contrast()).failures, []);
  });
});
