import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const PAGE = `<!doctype html><script src="/dist/theme-provider.min.js"></script>
  <theme-provider theme="dark" style="background:green"><iframe style="border:0" srcdoc=""></iframe></theme-provider>`;

// No computed value tells of the browser's opaque backdrop, so this looks at pixels.
it('keeps an iframe transparent in a dark scheme, by the way out in docs/guides/troubleshooting.md', async (t) => {
  const server = await startServer({ routes: { '/iframe.html': PAGE } });
  const browser = await launchChromium();
  t.after(() => Promise.all([server.close(), browser.close()]));
  const page = await browser.newPage();
  await page.goto(`${server.origin}/iframe.html`);
  async function pictureWith(css) {
    await page.$eval(
      'theme-provider',
      (provider, css) => Object.assign(provider, { css }).ready,
      css,
    );
    return page.screenshot({ encoding: 'base64' });
  }

  const withoutIframe = await pictureWith('iframe { visibility: hidden }');
  assert.notEqual(await pictureWith(''), withoutIframe);
  assert.equal(await pictureWith('iframe { color-scheme: light }'), withoutIframe);
});
