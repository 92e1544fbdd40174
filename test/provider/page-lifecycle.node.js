import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const PAGE = `<!doctype html><script src="/dist/theme-provider.min.js"></script>
  <theme-provider id="provider" storage-key="theme" css="p{color:var(--c)}"
    themes='{"light":{"c":"red"},"dark":{"c":"blue"}}'><p id="text">Text</p></theme-provider>`;
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];

const server = await startServer({ routes: { '/first': PAGE, '/second': PAGE } });
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

async function openWith(theme) {
  const page = await browser.newPage();
  await page.goto(`${server.origin}/first`);
  await page.evaluate((name) => window.provider.setTheme(name), theme);
  return page;
}

const colorOn = (page) =>
  page.evaluate(async () => {
    await window.provider.ready;
    return getComputedStyle(window.text).color;
  });

test('a dark page is light while the browser really prints it', async () => {
  const page = await openWith('dark');
  await page.evaluate(() =>
    addEventListener('beforeprint', () => (window.printed = getComputedStyle(window.text).color)),
  );
  await page.pdf();
  assert.deepEqual([await page.evaluate(() => window.printed), await colorOn(page)], [RED, BLUE]);
});

test("the document of a removed iframe is collected, though it holds the parent's elements", async () => {
  const page = await openWith('dark');
  await page.evaluate(async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const provider = window.provider.cloneNode(true);
    Object.assign(provider, { global: true, schemeAttribute: 'class', portals: '.tip' });
    provider.innerHTML = `<theme-switcher></theme-switcher>
      <theme-provider native isolate css="p{top:1rem}"><p style="top:0"></p></theme-provider>`;
    frame.contentDocument.body.append(provider);
    await provider.lastChild.ready;
    window.inFrame = new WeakRef(frame.contentDocument);
    frame.remove();
  });
  const session = await page.createCDPSession();
  const isKept = () => page.evaluate(() => !!window.inFrame.deref());
  for (let tries = 0; tries < 20 && (await isKept()); tries++)
    await session.send('HeapProfiler.collectGarbage');
  assert.equal(await isKept(), false);
});

test('going back shows the choice that was made on the next page', async (t) => {
  const page = await openWith('light');
  await page.evaluate(() => (window.wasCached = true));
  await page.goto(`${server.origin}/second`);
  await page.evaluate(() => window.provider.setTheme('dark'));
  await page.goBack();
  assert.equal(await colorOn(page), BLUE);
  t.diagnostic(`From the back/forward cache: ${await page.evaluate(() => !!window.wasCached)}`);
});
