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

  for (const name of ['script-tag', 'dark-mode', 'nesting', 'axes', 'brands', 'libraries/index']) {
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

  it('brands shows each brand in both schemes, with and without its own fill', async () => {
    await open('brands');
    const saveButtons = (row) =>
      page.$$eval(`${row} .save`, (all) =>
        all.map((each) => getComputedStyle(each).backgroundColor),
      );
    const [mustard, ...yellows] = await saveButtons('#yellow');
    assert.deepEqual(yellows, Array(3).fill('rgb(255, 204, 0)'));
    assert.notEqual(mustard, yellows[0]);
    assert.equal(await styleOf('#yellow [data-fill="brand"] .save', 'border-color'), mustard);

    await page.$eval('[name="own"]', (input) => {
      input.value = '#ffcc00';
      input.dispatchEvent(new Event('input'));
    });
    await settled();
    assert.deepEqual(await saveButtons('#your-own'), [mustard, ...yellows]);
    await click('[name="contrast"]');
    assert.notEqual((await saveButtons('#red'))[0], 'rgb(229, 9, 20)');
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

  it('axes switches each choice apart, remembers all, and keeps the activity compact', async () => {
    const shown = async () => [
      await styleOf('.title button'),
      await styleOf('#latest', 'padding'),
      await styleOf('#activity', 'padding'),
      await styleOf('#activity', 'border-top'),
    ];
    async function chooseLast(switcher) {
      await click(switcher);
      await click(`${switcher} >>> [part~="item"]:last-child`);
      return shown();
    }
    const [light, dark] = ['1px solid rgb(223, 227, 233)', '1px solid rgb(49, 54, 67)'];
    await open('axes');
    assert.deepEqual(await shown(), ['rgb(21, 87, 192)', '16px', '8px', light]);
    assert.deepEqual(await chooseLast('#brand'), ['rgb(178, 60, 11)', '16px', '8px', light]);
    assert.deepEqual(await chooseLast('#scheme'), ['rgb(255, 171, 125)', '16px', '8px', dark]);
    assert.deepEqual(await chooseLast('#density'), ['rgb(255, 171, 125)', '8px', '8px', dark]);
    const all = ['rgb(255, 171, 125)', '8px', '8px', `2px solid ${WHITE}`];
    assert.deepEqual(await chooseLast('#contrast'), all);
    await open('axes');
    assert.deepEqual(await shown(), all);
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
