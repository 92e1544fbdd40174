// Astro's router replaces the attributes of <html> and the content of <head> at each navigation.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { BRAND } from '../docs/colors.js';
import { faultsSeen, visit } from '../docs/reader.js';
import { expectNoLightFrame } from '../docs/reload.js';
import { watchFrames } from './frames.js';
import { serve } from './serve.js';

const TEXT = { light: 'rgb(31, 21, 23)', dark: 'rgb(245, 240, 241)' };
const LINK = { light: BRAND, dark: 'rgb(255, 120, 155)' };
const home = (scheme) => ({ 'nav a': [LINK[scheme]], '#home': [TEXT[scheme]] });
const menu = (scheme) => ({
  'nav a': [LINK[scheme]],
  '#other': [TEXT[scheme]],
  '#branded': [LINK[scheme]],
});
const both = (scheme) => ({ ...home(scheme), ...menu(scheme) });

const astro = (command) =>
  serve('astro', (host, port) => [
    'node_modules/astro/astro.js',
    ...[command, '--host', host, '--port', port],
  ]);
const origins = { build: await astro('preview'), dev: await astro('dev') };

/** Opens the home page with `stored` chosen, on a system that prefers the other scheme. */
async function open(origin, stored) {
  const scheme = stored === 'dark' ? 'light' : 'dark';
  const opened = await visit('about:blank', { scheme, stored: { theme: stored } });
  const { page } = opened;
  await page.evaluateOnNewDocument(watchFrames, Object.keys(both(stored)));
  await page.goto(origin);
  await page.evaluate(() => (window.isSamePage = true));

  /** The colours in every frame since the last call, once the element is there and nothing moves. */
  async function colorsUntil(selector) {
    await page.waitForSelector(`html:not([data-astro-transition]) ${selector}`);
    await page.waitForFunction(() => !document.getAnimations().length);
    return page.evaluate(async () => {
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      return window.takeColors();
    });
  }
  return { ...opened, colorsUntil };
}

it('has no light frame when its build loads over a slow line', async () => {
  const read = (path) => readFileSync(`demo/astro/dist${path}`, 'utf8');
  const html = read('/index.html');
  const files = html.match(/\/_astro\/[^"]+/g).map((path) => [path, read(path)]);
  await expectNoLightFrame(html, Object.fromEntries(files));
});

for (const [name, origin] of Object.entries(origins)) {
  describe(`astro ${name}`, () => {
    for (const stored of ['dark', 'light']) {
      it(`is ${stored} in every frame of a load, a transition and the way back`, async () => {
        const { page, colorsUntil, style } = await open(origin, stored);
        assert.deepEqual(await colorsUntil('#home'), home(stored));
        await page.click('[href="/menu/"]');
        assert.deepEqual(await colorsUntil('#other'), both(stored));
        assert.equal(await style('button', 'backgroundColor'), BRAND);
        assert.equal(await style('html', 'colorScheme'), stored);
        await page.evaluate(() => history.back());
        assert.deepEqual(await colorsUntil('#home'), both(stored));
        assert.ok(await page.evaluate('window.isSamePage'));
        assert.deepEqual(await faultsSeen(), []);
      });
    }

    it('switches after a transition, and keeps that through Back and a reload', async () => {
      const { page, colorsUntil } = await open(origin, 'light');
      await page.click('[href="/menu/"]');
      await colorsUntil('#other');
      await page.click('nav button');
      await colorsUntil('#other');
      assert.deepEqual(await colorsUntil('#other'), menu('dark'));
      await page.evaluate(() => history.back());
      assert.deepEqual(await colorsUntil('#home'), both('dark'));
      assert.ok(await page.evaluate('window.isSamePage'));
      await page.reload();
      assert.deepEqual(await colorsUntil('#home'), home('dark'));
    });
  });
}
