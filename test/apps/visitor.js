import { after, afterEach, before } from 'node:test';
import assert from 'node:assert/strict';
import { launchChromium } from '../support/browsers.js';
import { watchFrames } from './frames.js';

let browser;
const visits = [];
before(async () => (browser = await launchChromium()));
after(() => browser.close());
afterEach(async () => {
  for (const { context, complaints } of visits.splice(0)) {
    await context.close();
    assert.deepEqual(complaints, []);
  }
});

/**
 * Opens an address on a light system by default with dark stored. Script files are held back until
 * `hydrate` is called. Anything on the console fails the test.
 */
export async function visit(url, { stored = 'dark' } = {}) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const complaints = [];
  visits.push({ context, complaints });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => complaints.push(message.text()));
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (/\.m?js\b/.test(request.url())) await released;
    await request.continue();
  });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await page.evaluateOnNewDocument((name) => (localStorage.theme ??= name), stored);
  await page.evaluateOnNewDocument(watchFrames, ['nav', '#home', '#other', '#branded']);
  // A page does not finish loading while its modules are held back.
  page.goto(url).catch(() => {});
  await page.waitForSelector('nav', { visible: true });

  const untilButtonSays = (text) =>
    page.waitForFunction(
      (wanted) => document.querySelector('nav > button').innerText === wanted,
      {},
      text,
    );
  return {
    page,
    untilButtonSays,
    async hydrate(scheme = stored) {
      release();
      await untilButtonSays(scheme);
    },
    /** The colours in every frame since the last call, once the element is there. */
    async colorsUntil(selector) {
      await page.waitForSelector(selector, { visible: true });
      return page.evaluate(async () => {
        for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
        return window.takeColors();
      });
    },
  };
}
