import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pico } from '../../../dist/entries/libraries.js';
import { assertFollowsSystem } from './support/follows-system.js';
import { assertBrandInDarkPart } from './support/own-mode.js';
import { BRANDS, testPreset } from './support/test-preset.js';

const html = `<main class="container">
  <nav aria-label="breadcrumb"><ul><li><a href="#">Home</a></li><li>Orders</li></ul></nav>
  <p>Plain text, <a href="#">a link</a>, <a href="#" aria-current="page">this page</a> and <mark>a mark</mark>.</p>
  <p>
    <button id="save">Save</button> <button class="outline">Outline</button> <button disabled>Off</button>
    <button aria-current="true">Current</button> <button id="busy" aria-busy="true">Wait</button>
    <button id="other" class="secondary" aria-busy="true">Other</button> <a href="#" role="button">Link</a>
  </p>
  <div class="grid">
    <input aria-label="Name" value="Ada"> <select aria-label="Size"><option>Small</option></select>
    <input type="submit" value="Send"> <input type="file" aria-label="File">
  </div>
  <fieldset role="group"><input aria-label="Mail" value="ada@example.com"><button>Join</button></fieldset>
  <p>
    <input id="tick" type="checkbox" checked> <input type="checkbox"> <input type="radio" checked>
    <input id="switch" type="checkbox" role="switch" checked> <input type="checkbox" checked disabled>
  </p>
  <div class="grid"><input type="range"> <progress value="6" max="10"></progress> <progress></progress></div>
  <article>
    <header><a href="#">A link in a header</a></header>
    <details><summary>Accordion</summary>Hidden</details>
    <details><summary role="button">Accordion button</summary>Hidden</details>
    <details class="dropdown"><summary>Dropdown</summary><ul><li><a href="#">Item</a></li></ul></details>
  </article>
</main>`;

const library = {
  preset: pico,
  stylesheets: ['/node_modules/@picocss/pico/css/pico.min.css'],
  // Chromium keeps the colour that `::selection` had when a transition began.
  head: '<style>input { transition: none !important }</style>',
  html,
  stock: ['#0172ad', '#01aaff', '#029ae8'],
  text: 'p',
  button: '#save',
  radius: '#save',
  font: 'p',
  override: { css: 'a { color: rgb(1, 2, 3) }', target: 'p a', property: 'color' },
};

testPreset('pico', library, (getPage) => {
  it('draws what lies on a light fill in a dark colour', async () => {
    const page = getPage();
    await page.showGlobal({ ...pico({ brand: BRANDS.yellow }), theme: 'dark' });
    const ink = await page.styleOf('#save', 'color');
    assert.notEqual(ink, 'rgb(255, 255, 255)');
    assert.ok((await page.styleOf('#tick', 'background-image')).includes(`stroke='${ink}'`));
    assert.equal(await page.styleOf('#switch::before', 'background-color'), ink);
    assert.match(await page.styleOf('#busy::before', 'filter'), /invert\(0\)/);
    assert.match(await page.styleOf('summary[role]::after', 'filter'), /invert\(0\)/);
    assert.match(await page.styleOf('#other::before', 'filter'), /invert\(1\)/);
  });

  it('gives a second colour to the secondary buttons', async () => {
    const page = getPage();
    await page.showGlobal({ ...pico({ brand: 'navy', secondary: 'gold' }), theme: 'dark' });
    assert.equal(await page.styleOf('#other', 'background-color'), 'rgb(255, 215, 0)');
    assert.match(await page.styleOf('#other::before', 'filter'), /invert\(0\)/);
    assert.deepEqual((await page.contrast()).failures, []);
  });

  it('keeps the brand in a dark part of a light page', () =>
    assertBrandInDarkPart(getPage(), pico, { attribute: ['data-theme', 'dark'], button: '#save' }));

  it('follows the system when it is compiled and nothing sets data-theme', () =>
    assertFollowsSystem(getPage(), pico, library.stylesheets[0], 'pico-primary'));

  it('keeps a checkbox from looking like a radio button', async () => {
    const page = getPage();
    await page.showGlobal(pico({ brand: 'teal', radius: 16 }));
    const lengthOf = async (property) => parseFloat(await page.styleOf('#tick', property));
    assert.ok((await lengthOf('border-top-left-radius')) < (await lengthOf('width')) / 3);
  });
});
