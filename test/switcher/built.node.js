import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const PAGE = `<!doctype html>
  <meta http-equiv="content-security-policy"
    content="default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'">
  <script src="/dist/theme-provider.min.js"></script>
  <theme-provider theme="dark"><theme-switcher mode="menu"></theme-switcher></theme-provider>`;

describe('<theme-switcher> from the script tag, with no Trusted Types policy allowed', () => {
  let server, browser, page;

  before(async () => {
    [server, browser] = await Promise.all([
      startServer({ routes: { '/page': PAGE } }),
      launchChromium(),
    ]);
    page = await browser.newPage();
    await page.goto(`${server.origin}/page`);
    await page.click('theme-switcher');
  });
  after(async () => {
    server.close();
    await browser.close();
  });

  const styleOf = (selector, property, pseudo) =>
    page.$eval(
      `theme-switcher >>> ${selector}`,
      (element, name, pseudo) => getComputedStyle(element, pseudo)[name],
      property,
      pseudo,
    );

  it('takes its colours from the theme', async () => {
    assert.equal(await styleOf('[part="menu"]', 'backgroundColor'), 'rgb(27, 27, 31)');
  });

  it('shows its edge, icons, check mark and hover in forced colours', async () => {
    // The test runner's own media emulation has no forced colours.
    const session = await page.createCDPSession();
    await session.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    await page.hover('theme-switcher >>> [part="item"]');
    assert.equal(await styleOf('[part="menu"]', 'backgroundColor'), 'rgb(255, 255, 255)');
    const inks = await Promise.all([
      styleOf('[part="menu"]', 'borderTopColor'),
      styleOf('path', 'stroke'),
      styleOf('[part~="checked"]', 'borderBottomColor', '::after'),
    ]);
    assert.deepEqual(inks, Array(3).fill('rgb(0, 0, 0)'));
    assert.equal(await styleOf('[part="item"]', 'outlineStyle'), 'solid');
    assert.match(await styleOf('[part="item"]', 'outlineColor'), /^rgb\(/);
  });
});
