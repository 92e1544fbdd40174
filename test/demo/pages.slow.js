import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { libraryRoutes } from '../../demo/libraries/routes.js';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const WHITE = 'rgb(255, 255, 255)';

describe('the demo pages', () => {
  let server, browser, context, page, problems;

  before(
    async () =>
      ([server, browser] = await Promise.all([
        startServer({ routes: libraryRoutes }),
        launchChromium(),
      ])),
  );
  after(async () => {
    server.close();
    await browser.close();
  });
  beforeEach(async () => {
    context = await browser.createBrowserContext();
    page = await context.newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
  });
  afterEach(() => context.close());

  const settled = () =>
    page.$$eval('theme-provider', (providers) => Promise.all(providers.map(({ ready }) => ready)));
  const styleOf = (selector, property = 'background-color') =>
    page.$eval(
      selector,
      (element, name) => getComputedStyle(element).getPropertyValue(name),
      property,
    );
  const stylesOf = (selectors, property) =>
    Promise.all(selectors.map((selector) => styleOf(selector, property)));

  async function open(name, scheme = 'light') {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
    await page.goto(`${server.origin}/demo/${name}.html`);
    await settled();
  }

  async function click(selector) {
    await page.click(selector);
    await settled();
  }

  for (const name of ['script-tag', 'dark-mode', 'nesting', 'libraries/index']) {
    it(`${name} fits a phone and logs nothing`, async () => {
      await page.setViewport({ width: 320, height: 640 });
      await open(name);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      assert.deepEqual(problems, []);
    });
  }

  it('libraries switches both, and themes the tooltip and the backdrop', async () => {
    await open('libraries/index');
    const cards = ['#bootstrap .card', '#tailwind > div'];
    assert.deepEqual(await stylesOf(cards), [WHITE, WHITE]);
    await click('theme-switcher');
    const [bootstrap, tailwind] = await stylesOf(cards);
    assert.equal(bootstrap, 'rgb(33, 37, 41)');
    assert.notEqual(tailwind, WHITE);
    await page.hover('#tip');
    await page.waitForSelector('body > .tooltip');
    assert.equal(await styleOf('.tooltip-inner'), WHITE);
    await click('#open');
    assert.equal(await styleOf('body > .modal-backdrop', 'position'), 'fixed');
  });

  it('isolate keeps the page out while it is ticked', async () => {
    await open('isolate/index');
    assert.equal(await styleOf('#widget button'), 'rgb(11, 122, 92)');
    await click('#toggle');
    assert.equal(await styleOf('#widget button'), 'rgb(0, 255, 0)');
  });

  it('script-tag themes two widgets and leaves the third alone', async () => {
    await open('script-tag');
    const buttons = ['#berry button', '#pine button', '#plain button'];
    assert.deepEqual(await stylesOf(buttons), [
      'rgb(194, 24, 91)',
      'rgb(0, 105, 92)',
      'rgb(85, 85, 95)',
    ]);
    assert.deepEqual(await stylesOf(buttons, 'border-radius'), ['20px', '4px', '4px']);
  });

  it('dark-mode follows the system, and inverts the image in the dark', async () => {
    await open('dark-mode');
    assert.deepEqual(
      [await styleOf('html'), await styleOf('img', 'filter')],
      ['rgb(248, 244, 234)', 'none'],
    );
    await open('dark-mode', 'dark');
    assert.deepEqual(
      [await styleOf('html'), await styleOf('html', 'color-scheme')],
      ['rgb(20, 22, 31)', 'dark'],
    );
    assert.match(await styleOf('img', 'filter'), /invert\(1\)/);
  });

  it('dark-mode switches by the menu in a view transition, and remembers', async () => {
    await open('dark-mode');
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      document.startViewTransition = (update) => (window.lastTransition = start(update));
    });
    await click('#menu');
    await click('#menu >>> [part~="item"]:last-child');
    await page.evaluate(() => window.lastTransition.finished);
    assert.equal(await styleOf('html'), 'rgb(15, 48, 32)');
    await open('dark-mode');
    assert.equal(await styleOf('html'), 'rgb(15, 48, 32)');
  });

  it('dark-mode toggles one card', async () => {
    await open('dark-mode');
    await click('#toggle');
    assert.deepEqual(await stylesOf(['#reader .card', 'html']), [
      'rgb(27, 27, 31)',
      'rgb(248, 244, 234)',
    ]);
  });

  const NIGHT = 'rgb(28, 27, 41)';
  const PANELS = ['#outer', '#middle', '#inner', '#override', '#portal'].map(
    (id) => `${id} > .panel`,
  );

  it('nesting lets the nearest provider decide', async () => {
    await open('nesting');
    assert.deepEqual(await stylesOf(PANELS), [WHITE, NIGHT, WHITE, NIGHT, NIGHT]);
    assert.deepEqual(await stylesOf(['#middle h2', '#override h2'], 'color'), [
      'rgb(185, 165, 255)',
      'rgb(232, 89, 12)',
    ]);
  });

  it('nesting switches the middle provider from its portal', async () => {
    await open('nesting');
    await click('#outer theme-switcher');
    await click('#open');
    await click('#portal theme-switcher');
    assert.deepEqual(await stylesOf(PANELS), [NIGHT, WHITE, WHITE, WHITE, WHITE]);
  });
});
