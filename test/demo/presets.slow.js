import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { formatHex, oklch, wcagLuminance } from 'culori';
import { LIBRARIES } from '../../demo/presets/libraries.js';
import { presetRoutes } from '../../demo/presets/routes.js';
import { startServer } from '../../demo/static-server.js';
import * as presets from '../../dist/entries/libraries.js';
import { assertNone, BRANDS } from '../authoring/presets/support/test-preset.js';
import { launchChromium } from '../support/browsers.js';
import { bundle } from '../support/bundle.js';

/** The main button of each screen. */
const BUTTONS = {
  bootstrap: '.btn-primary',
  shadcn: '.end > :last-child',
  material: 'md-filled-button >>> .background',
  daisyui: '.btn.grow',
  ionic: '.end > :last-child >>> .button-native',
  radix: '.rt-Button',
  tailwind: 'button',
  shoelace: 'sl-button[variant=primary] >>> .button',
  pico: 'button',
  webAwesome: '.end > :last-child >>> .button',
};

describe('the demo of the presets', () => {
  const problems = [];
  let server, browser, page;

  const settle = () => page.evaluate(() => window.probe.settle());
  const styleOf = (...args) => page.evaluate((...args) => window.probe.styleOf(...args), ...args);

  async function loaded() {
    await page.waitForFunction(
      (count) =>
        document.querySelectorAll('.screen').length === count &&
        document.querySelector('ion-range.hydrated'),
      { timeout: 90_000 },
      Object.keys(BUTTONS).length,
    );
    await settle();
  }

  before(async () => {
    [server, browser] = await Promise.all([
      startServer({ routes: presetRoutes }),
      launchChromium(),
    ]);
    page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(server.origin)) problems.push(url);
    });
    const probe = new URL('../authoring/presets/support/in-page.js', import.meta.url);
    await page.evaluateOnNewDocument(
      `${await bundle(probe, { format: 'iife', globalName: 'probe' })}; window.probe = probe;
      requestAnimationFrame(function note() {
        if (!document.body) return requestAnimationFrame(note);
        window.firstBackground = getComputedStyle(document.documentElement).backgroundColor;
      });`,
    );
    await page.setViewport({ width: 1830, height: 1500 });
    await page.goto(`${server.origin}/demo/presets/`);
    await loaded();
  });
  after(() => Promise.all([server?.close(), browser?.close()]));
  afterEach(() => assertNone(problems.splice(0)));

  async function choose(brand, scheme) {
    await page.click(`[name=sample][value="${brand}"]`);
    await page.click(`[name=scheme][value=${scheme}]`);
    await settle();
  }

  async function type(text) {
    await page.click('[name=brand]', { count: 3 });
    await page.keyboard.type(`${text}\n`);
    await settle();
  }

  /** Checks that the controls, the code, each screen and the page around them show one choice. */
  async function assertShown(brand, scheme) {
    const controls = await page.$eval('#controls', ({ elements }) =>
      ['picker', 'brand', 'scheme'].map((name) => elements[name].value),
    );
    assert.deepEqual(controls, [brand, brand, scheme]);
    const isDark = async (...args) => wcagLuminance(await styleOf(...args)) < 0.1;
    assert.equal(await isDark('html', 'background-color'), scheme === 'dark');
    for (const [name, button] of Object.entries(BUTTONS)) {
      const { h } = oklch(await styleOf(`#${name} ${button}`, 'background-color'));
      assert.ok(Math.abs(h - oklch(brand).h) < 25, `${name} has the hue ${h}`);
      assert.equal(await isDark(`#${name} .screen`, 'color'), scheme !== 'dark', name);
      assert.match(await page.$eval(`#${name} code`, (code) => code.textContent), RegExp(brand));
    }
  }

  it('has a screen for each preset', () => {
    for (const names of [LIBRARIES, BUTTONS])
      assert.deepEqual(Object.keys(names).sort(), Object.keys(presets));
  });

  it('follows the system at first', async () => {
    await assertShown('#c2185b', 'system');
  });

  it('keeps all text at 4.5:1 with five hard brands, light and dark', async () => {
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    const found = [];
    for (const scheme of ['light', 'dark']) {
      for (const [word, brand] of Object.entries(BRANDS)) {
        await choose(brand, scheme);
        const { failures, measured } = await page.evaluate(() => window.probe.contrast());
        assert.ok(measured > 80, `axe measured ${measured} texts`);
        found.push(...failures.map((failure) => `${word}, ${scheme}: ${failure}`));
      }
    }
    assertNone(found);
  });

  it('takes any CSS colour, and keeps the last one after a slip', async () => {
    await choose(BRANDS.red, 'light');
    await type('teal');
    await assertShown('#008080', 'light');
    await type('tael');
    assert.match(await page.$eval('#error', ({ textContent }) => textContent), /tael/);
    await page.click('[name=scheme][value=dark]');
    await settle();
    await assertShown('#008080', 'dark');
    assert.equal(await page.$eval('#error', ({ textContent }) => textContent), '');
  });

  it('works by keyboard, and shows the same after Back and a reload, with no light frame', async () => {
    await choose(BRANDS.red, 'dark');
    await page.focus('[name=sample]:checked');
    await page.keyboard.press('ArrowRight');
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowLeft']) await page.keyboard.press(key);
    await settle();
    await assertShown(BRANDS.yellow, 'light');
    await page.goBack();
    await page.goBack();
    await settle();
    await assertShown(BRANDS.red, 'dark');
    await page.reload();
    await loaded();
    await assertShown(BRANDS.red, 'dark');
    assert.ok(wcagLuminance(await page.evaluate('firstBackground')) < 0.1);
  });

  it('keeps a navy as it is in the dark with the fill "brand", until Back', async () => {
    const button = () => styleOf('#bootstrap .btn-primary', 'background-color').then(formatHex);
    await choose(BRANDS.navy, 'dark');
    const lightened = await button();
    await page.click('[name=fill]');
    await settle();
    assert.deepEqual([await button(), lightened === BRANDS.navy], [BRANDS.navy, false]);
    assert.match(await page.$eval('#bootstrap code', (code) => code.textContent), /fill: 'brand'/);
    await page.goBack();
    await settle();
    const isChecked = await page.$eval('[name=fill]', ({ checked }) => checked);
    assert.deepEqual([await button(), isChecked], [lightened, false]);
  });

  it('fits a phone, and cuts no screen off', async () => {
    await page.setViewport({ width: 320, height: 640 });
    await settle();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const cut = await page.$$eval('.screen', (screens) =>
      screens
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
        .map((screen) => screen.closest('section').id),
    );
    assert.deepEqual(cut, []);
  });
});
