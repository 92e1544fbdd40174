import assert from 'node:assert/strict';
import { it } from 'node:test';
import { NEXT } from './next-without-provider.js';
import { serve } from './serve.js';
import { visit } from './visitor.js';

const origin = await serve('next', [NEXT, 'start', '-H', '127.0.0.1']);
const [LIGHT, DARK] = ['rgb(28, 25, 23)', 'rgb(245, 245, 244)'];

it('is dark in every frame, and loads no element', async () => {
  const { page, colorsUntil, hydrate } = await visit(`${origin}/plain`);
  assert.deepEqual(await colorsUntil('#home'), { nav: [DARK], '#home': [DARK] });
  await hydrate();
  assert.deepEqual(await colorsUntil('#home'), { nav: [DARK], '#home': [DARK] });
  assert.equal(await page.evaluate(() => !!customElements.get('theme-provider')), false);
});

it('has a forced route light in every frame of loading it, and dark once it is left', async () => {
  const { page, colorsUntil, hydrate } = await visit(`${origin}/invoice`);
  assert.deepEqual(await colorsUntil('#other'), { nav: [LIGHT], '#other': [LIGHT] });
  await hydrate('light');
  assert.deepEqual(await colorsUntil('#other'), { nav: [LIGHT], '#other': [LIGHT] });
  await page.click('[href="/plain"]');
  assert.deepEqual(await colorsUntil('#home'), {
    nav: [LIGHT, DARK],
    '#other': [LIGHT],
    '#home': [DARK],
  });
  assert.equal(await page.evaluate(() => localStorage.theme), 'dark');
});

it('shows no page in the theme of another, on entering and leaving the forced route', async () => {
  const { page, colorsUntil, hydrate } = await visit(`${origin}/plain`);
  await hydrate();
  await page.click('[href="/invoice"]');
  await page.waitForSelector('#other');
  await page.evaluate(() => new Promise(requestAnimationFrame).then(() => history.back()));
  await page.waitForSelector('#other', { hidden: true });
  assert.deepEqual(await colorsUntil('#home'), {
    nav: [DARK, LIGHT],
    '#home': [DARK],
    '#other': [LIGHT],
  });
});

it("has a tenant's colours from the first frame, and switches them", async () => {
  const { page, colorsUntil, hydrate, untilButtonSays } = await visit(`${origin}/tenant`);
  assert.deepEqual(await colorsUntil('#branded'), {
    nav: [DARK],
    '#branded': ['rgb(94, 234, 212)'],
  });
  await hydrate();
  await page.click('nav > button');
  await untilButtonSays('light');
  await colorsUntil('#branded');
  assert.deepEqual(await colorsUntil('#branded'), {
    nav: [LIGHT],
    '#branded': ['rgb(15, 118, 110)'],
  });
});
