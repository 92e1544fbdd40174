import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { frameworkRoutes } from '../../demo/frameworks/routes.js';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const LIGHT = {
  background: 'rgb(255, 255, 255)',
  surface: 'rgb(244, 244, 249)',
  accent: 'rgb(67, 56, 202)',
};
const DARK = {
  background: 'rgb(22, 22, 29)',
  surface: 'rgb(35, 35, 46)',
  accent: 'rgb(165, 180, 252)',
};
const TEAL = 'rgb(15, 118, 110)';
const ROSE = 'rgb(190, 18, 60)';
const INNER = '.board theme-provider';

/** Runs in the page: notes each event, and each thing that a provider does to the document. */
function recordWork() {
  const work = (window.work = []);
  const { prototype } = CSSStyleSheet;
  for (const name of ['replace', 'replaceSync', 'insertRule', 'deleteRule']) {
    const original = prototype[name];
    prototype[name] = function (...parameters) {
      work.push(name);
      return original.apply(this, parameters);
    };
  }
  const adopted = Object.getOwnPropertyDescriptor(Document.prototype, 'adoptedStyleSheets');
  Object.defineProperty(Document.prototype, 'adoptedStyleSheets', {
    ...adopted,
    set(sheets) {
      work.push('adopt');
      adopted.set.call(this, sheets);
    },
  });
  new MutationObserver((records) => {
    if (records.some(({ attributeName }) => attributeName.startsWith('data-tp-')))
      work.push('mark');
  }).observe(document, { attributes: true, subtree: true });
  addEventListener('theme-change', () => work.push('theme-change'));
}

let browser, server;
before(async () => {
  [browser, server] = await Promise.all([
    launchChromium(),
    startServer({ routes: frameworkRoutes }),
  ]);
});
after(async () => {
  server.close();
  await browser.close();
});

for (const framework of ['react', 'vue', 'angular']) {
  describe(`the ${framework} app`, () => {
    let page, complaints;

    const styleOf = (selector, property = 'background-color') =>
      page.$eval(
        selector,
        (element, name) => getComputedStyle(element).getPropertyValue(name),
        property,
      );
    const takeWork = () => page.evaluate(() => window.work.splice(0));
    const sheetCount = () => page.evaluate(() => document.adoptedStyleSheets.length);
    /** Waits for the framework to have rendered something, and then for the providers. */
    async function until(condition, ...parameters) {
      await page.waitForFunction(condition, { timeout: 120_000 }, ...parameters);
      await page.$$eval('theme-provider', (all) => Promise.all(all.map(({ ready }) => ready)));
    }
    const untilText = (text) => until((wanted) => document.body.innerText.includes(wanted), text);
    const untilThere = (selector, isThere = true) =>
      until((wanted, expected) => !!document.querySelector(wanted) === expected, selector, isThere);
    async function choose(label) {
      await page.click('theme-switcher >>> [part=button]');
      await page.click(`theme-switcher >>> [role=menuitemradio]::-p-text(${label})`);
      await untilText(`Theme: ${label.toLowerCase()}`);
    }
    async function openToast() {
      await page.click('[name=share]');
      await untilThere('body > .toast');
    }

    beforeEach(async () => {
      page = await browser.newPage();
      complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on(
        'console',
        (message) => /warn|error/.test(message.type()) && complaints.push(message.text()),
      );
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
      await page.evaluateOnNewDocument(recordWork);
      await page.goto(`${server.origin}/demo/${framework}/`, { timeout: 120_000 });
      await untilText('Theme: light');
    });
    afterEach(() => page.close());
    const check = (name, steps) =>
      it(name, async () => {
        await steps();
        assert.deepEqual(complaints, []);
      });

    check('binds CSS and an object theme as properties, and nests', async () => {
      assert.equal(await styleOf('.board'), LIGHT.background);
      assert.equal(await styleOf('[name=share]'), LIGHT.accent);
      assert.equal(await styleOf('.meter > div'), TEAL);
      assert.match(await styleOf(`${INNER} .card`, 'box-shadow'), /15, 118, 110/);
      assert.equal(await styleOf('.card', 'box-shadow'), 'none');
      assert.equal(await styleOf('[name=shown]', 'accent-color'), 'auto');
      assert.deepEqual(
        await page.$eval(INNER, (inner) => [
          inner.theme,
          inner.hasAttribute('theme'),
          inner.hasAttribute('css'),
        ]),
        [{ accent: '#0f766e' }, false, false],
      );
      assert.deepEqual(
        (await takeWork()).filter((step) => step === 'theme-change'),
        ['theme-change', 'theme-change'],
      );
    });

    check('follows a change of the object theme', async () => {
      await takeWork();
      await page.click('[name=brand][value="#be123c"]');
      await until((inner) => document.querySelector(inner).theme.accent === '#be123c', INNER);
      assert.equal(await styleOf('.meter > div'), ROSE);
      assert.equal(await styleOf('[name=share]'), LIGHT.accent);
      assert.deepEqual(
        new Set(await takeWork()),
        new Set(['replaceSync', 'adopt', 'mark', 'theme-change']),
      );
    });

    check('switches with the switcher, and receives theme-change', async () => {
      await choose('Dark');
      assert.equal(await styleOf('.board'), DARK.background);
      assert.equal(await styleOf(`${INNER} .card`), DARK.surface);
      assert.equal(await styleOf('.meter > div'), TEAL);
    });

    check('keeps the chosen theme through a render that changes the class', async () => {
      await choose('Dark');
      await page.click('[name=compact]');
      await untilThere('.board.compact');
      assert.equal(await styleOf('.board', 'padding-top'), '12px');
      assert.equal(await styleOf('.board'), DARK.background);
      assert.equal(await page.$eval('.board', ({ className }) => className), 'board compact');
    });

    check('does no work and sends no event for a fresh but equal theme', async () => {
      const earlier = await page.evaluateHandle(
        (inner) => document.querySelector(inner).theme,
        INNER,
      );
      await takeWork();
      await page.click('[name=task]');
      await untilText('0 of 3 done');
      assert.ok(
        await page.$eval(INNER, ({ theme }, old) => theme !== old, earlier),
        'a fresh object',
      );
      assert.deepEqual(await takeWork(), []);
    });

    check('themes a portal, through a switch too', async () => {
      await openToast();
      assert.equal(await styleOf('.toast button'), LIGHT.accent);
      await choose('Dark');
      assert.equal(await styleOf('.toast'), DARK.background);
      assert.equal(await styleOf('.toast button'), DARK.accent);
      const toast = await page.$('.toast');
      await page.click('.toast button');
      await untilThere('.toast', false);
      assert.deepEqual(
        await toast.evaluate((element) =>
          element.getAttributeNames().filter((name) => name.startsWith('data-tp-')),
        ),
        [],
      );
    });

    check('leaves no sheet when unmounted with its portal open, and mounts again', async () => {
      await choose('Paper');
      await openToast();
      assert.ok((await sheetCount()) >= 3);
      await page.click('[name=shown]');
      await untilThere('.board, .toast', false);
      assert.equal(await sheetCount(), 0);
      await page.click('[name=shown]');
      await untilText('Theme: light');
      assert.equal(await styleOf('.meter > div'), TEAL);
    });

    check('fits a phone and passes axe in every theme', async () => {
      await page.setViewport({ width: 360, height: 800 });
      await page.addScriptTag({ path: AXE });
      for (const label of ['Dark', 'Paper', 'Light']) {
        await choose(label);
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id }) => id),
          [],
          label,
        );
      }
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    });
  });
}
