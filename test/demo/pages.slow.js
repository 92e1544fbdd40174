import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import axe from 'axe-core';
import { wcagLuminance } from 'culori';
import { libraryRoutes } from '../../demo/libraries/routes.js';
import { presetRoutes } from '../../demo/presets/routes.js';
import { PAGES } from '../../demo/site/pages.js';
import { startServer } from '../../demo/static-server.js';
import { studioRoutes } from '../../demo/studio/routes.js';
import { findProgram, launchChromium, launchFirefox } from '../support/browsers.js';

const WHITE = 'rgb(255, 255, 255)';
const DEMO = new URL('../../demo/', import.meta.url);
const HAS_FIREFOX = process.env.FIREFOX_PATH ?? findProgram('firefox-esr', 'firefox');

describe('the demo pages', () => {
  let server, browser, context, page, problems;

  before(
    async () =>
      ([server, browser] = await Promise.all([
        startServer({ routes: { ...libraryRoutes, ...presetRoutes, ...studioRoutes } }),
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
    page.setDefaultTimeout(90_000);
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
  });
  afterEach(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });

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

  /** Chooses an item of a switcher's menu. */
  async function choose(switcher, label) {
    await page.click(switcher);
    await click(`${switcher} >>> [part~="item"] ::-p-text(${label})`);
  }

  const isDark = async (selector = 'html') => wcagLuminance(await styleOf(selector)) < 0.1;

  /** The page hears of the system's new scheme only in some later frame. */
  async function untilScheme(scheme) {
    for (let frames = 0; (await isDark()) !== (scheme === 'dark'); frames++) {
      assert.ok(frames < 600, `The page did not turn ${scheme}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }

  const focusedText = () => page.evaluate(() => document.activeElement.textContent);
  const sourceOf = (path) => readFile(new URL(path, DEMO), 'utf8');

  const showsFile = async (path) =>
    page.waitForFunction(
      (text) => document.querySelector('.source .code').textContent === text,
      {},
      await sourceOf(path),
    );

  async function violations(include) {
    const results = await page.evaluate(
      // The page in the isolate demo's frame is unreadable on purpose.
      (include) => window.axe.run({ include }, { iframes: false, resultTypes: ['violations'] }),
      include,
    );
    return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** The tests of the studio and of the presets cover the rest of those, and brands repeats a row. */
  const FRAME = ['header.site', 'h1', 'h1 + p', '.source'];
  const AXE_PARTS = {
    Studio: FRAME,
    Presets: [...FRAME, '#controls'],
    Brands: [...FRAME, '#options', '#your-own'],
  };

  for (const { title, path, files } of PAGES) {
    it(`${title} has the navigation and its code, fits a phone, and passes axe`, async () => {
      await page.goto(`${server.origin}/demo/${path}`);
      await settled();
      const links = await page.$$eval('header nav a', (all) =>
        all.map(({ pathname, ariaCurrent }) => [pathname, ariaCurrent]),
      );
      assert.deepEqual(
        links,
        PAGES.map((each) => [`/demo/${each.path}`, each.path === path ? 'page' : null]),
      );
      for (const file of files) {
        await page.$eval(`.files [value="${file}"]`, (button) => button.click());
        await showsFile(file);
      }
      await page.evaluate(axe.source);
      for (const [width, scheme] of [[1216, 'light'], [375], [320, 'dark']]) {
        await page.setViewport({ width, height: 800 });
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
        if (!scheme) continue;
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await untilScheme(scheme);
        await settled();
        await page.waitForFunction(() =>
          document
            .getAnimations()
            .every(({ effect }) => effect.getTiming().iterations === Infinity),
        );
        assert.deepEqual(await violations(AXE_PARTS[title] ?? ['html']), []);
      }
    });
  }

  it('lists every page in the navigation', async () => {
    const pages = (await readdir(DEMO)).filter((name) => /(?<!index)\.html$/.test(name));
    assert.deepEqual(
      pages.filter((name) => !PAGES.some(({ path }) => path === name)),
      [],
    );
  });

  it('adds the slash to the address of a folder', async () => {
    for (const [asked, given] of [
      ['/demo', '/demo/'],
      ['/demo/presets?scheme=dark', '/demo/presets/?scheme=dark'],
    ]) {
      const { url, status } = await fetch(server.origin + asked);
      assert.deepEqual([url, status], [server.origin + given, 200]);
    }
    for (const path of ['/demo/absent', '/demo/axes.html/', '/demos', '/src'])
      assert.equal((await fetch(server.origin + path)).status, 404);
  });

  it('opens the navigation on a phone, and goes to a page, by keyboard', async () => {
    await page.setViewport({ width: 320, height: 640 });
    await open('nesting');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Enter', ...PAGES.map(() => 'Tab'), 'Tab');
    assert.deepEqual([await focusedText(), await styleOf('nav', 'display')], ['Code', 'none']);
    await page.focus('.to-demos');
    await press('Enter', ...PAGES.map(() => 'Tab'));
    await Promise.all([page.waitForNavigation(), press('Enter')]);
    assert.equal(page.url(), `${server.origin}/demo/${PAGES.at(-1).path}`);
    await page.goBack();
    assert.equal(await styleOf('nav', 'display'), 'none');
  });

  it('goes to the code, and copies the file that is shown', async () => {
    await context.overridePermissions(server.origin, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
    await open('nesting');
    await page.click('.to-code');
    assert.equal(await focusedText(), 'nesting.html');
    await page.click('main a[href="nesting.json"]');
    await showsFile('nesting.json');
    await page.click('.source header button');
    await page.waitForSelector('.source ::-p-text(Copied nesting.json)');
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      await sourceOf('nesting.json'),
    );
  });

  it('selects the code if the browser refuses to copy it', async () => {
    await context.overridePermissions(server.origin, []);
    await open('palette');
    await showsFile('palette.css');
    await page.click('.source header button');
    await page.waitForSelector('.source ::-p-text(refused)');
    assert.match(await page.evaluate(() => `${getSelection()}`), /^\.plans \{/);
  });

  /** Reloads, and holds the providers' files back until some frames have been drawn without them. */
  async function backgroundsOnReload() {
    await page.evaluateOnNewDocument(() => {
      window.backgrounds = [];
      requestAnimationFrame(function record() {
        window.backgrounds.push(getComputedStyle(document.documentElement).backgroundColor);
        requestAnimationFrame(record);
      });
    });
    let release;
    const hasDrawn = new Promise((resolve) => (release = resolve));
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.resourceType() === 'fetch') await hasDrawn;
      await request.continue();
    });
    await page.reload({ waitUntil: 'domcontentloaded' });
    await page.waitForFunction('backgrounds.length > 2');
    release();
    await settled();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.evaluate('[...new Set(backgrounds)]');
  }

  for (const [name, switcher, label, panel] of [
    ['dark-mode', '#menu', 'Humid Night', '#page .card'],
    ['dark-mode', '#menu', 'Turtle', '#page .card'],
    ['axes', '#scheme', 'Dark', '#latest'],
    ['libraries/index', 'theme-switcher', 'Dark', '#bootstrap .card'],
  ]) {
    it(`${name} reloads ${label} with no light frame, and has a way back to System`, async () => {
      await open(name);
      await choose(switcher, label);
      assert.deepEqual([await isDark(), await isDark(panel)], [true, true]);
      const backgrounds = await backgroundsOnReload();
      assert.deepEqual(
        backgrounds.filter((color) => color.startsWith('rgba') || wcagLuminance(color) > 0.1),
        [],
      );
      assert.ok(await isDark(panel));
      await choose(switcher, 'System');
      assert.deepEqual([await isDark(), await isDark(panel)], [false, false]);
    });
  }

  /** For each page with a form: other values for its controls, and an element that shows them. */
  const FORMS = {
    'palette.html': [{ '[name=light]': '#ff0000', '[name=dark]': '#00ff00' }, '.tag'],
    'expressions.html': [{ '[name=brand]': '#008080', '[name=corner]': '4' }, '.price'],
    'brands.html': [{ '[name=own]': '#e50914', '[name=contrast]': true }, '#your-own .save'],
    'isolate/host.html': [{ '#toggle': false }, '#widget button'],
  };

  async function assertFormsAgree(tab) {
    for (const [path, [values, target]] of Object.entries(FORMS)) {
      const read = () =>
        tab.evaluate(
          async (selectors, target) => {
            await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
            for (const { ready } of document.querySelectorAll('theme-provider')) await ready;
            const inputs = selectors.map((each) => document.querySelector(each));
            const styles = [...document.querySelectorAll(target)].map((each) =>
              getComputedStyle(each),
            );
            return {
              controls: inputs.map(({ value, checked }) => [value, checked]).join(),
              look: styles.map((style) => [style.backgroundColor, style.borderRadius]).join(),
            };
          },
          Object.keys(values),
          target,
        );
      async function change() {
        await tab.evaluate((values) => {
          for (const [selector, value] of Object.entries(values)) {
            const input = document.querySelector(selector);
            input[typeof value === 'boolean' ? 'checked' : 'value'] = value;
            for (const type of ['input', 'change'])
              input.dispatchEvent(new Event(type, { bubbles: true }));
          }
          // A page with this listener is loaded anew on Back, and only its controls are restored.
          addEventListener('unload', () => {});
        }, values);
        return read();
      }
      await tab.goto(`${server.origin}/demo/${path}`);
      const [first, changed] = [await read(), await change()];
      assert.notEqual(changed.look, first.look);
      async function assertAgree(step) {
        const now = await read();
        assert.deepEqual(
          now,
          now.controls === first.controls ? first : changed,
          `${path}, ${step}`,
        );
      }
      await Promise.all([tab.waitForNavigation(), tab.evaluate(() => location.reload())]);
      await assertAgree('reload');
      await change();
      await tab.goto(`${server.origin}/demo/isolate/index.html`);
      await tab.goBack();
      await assertAgree('Back');
    }
  }

  it('keeps the controls and the page in step after a reload and Back', async () => {
    const uncached = await launchChromium('--disable-back-forward-cache');
    try {
      await assertFormsAgree(await uncached.newPage());
    } finally {
      await uncached.close();
    }
  });

  it(
    'does so in Firefox, which restores a form on reload too',
    { skip: !HAS_FIREFOX },
    async () => {
      const firefox = await launchFirefox();
      try {
        await assertFormsAgree(await firefox.newPage());
      } finally {
        await firefox.close();
      }
    },
  );

  it('libraries switches both, and themes the tooltip and the backdrop', async () => {
    await open('libraries/index');
    const cards = ['#bootstrap .card', '#tailwind > div'];
    assert.deepEqual(await stylesOf(cards), [WHITE, WHITE]);
    await choose('theme-switcher', 'Dark');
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
    await open('isolate/host');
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

  it('dark-mode counts both clicks of a double click, and lets the card follow the system', async () => {
    await open('dark-mode');
    await click('#toggle');
    await page.evaluate(() => {
      window.changes = 0;
      document.querySelector('#toggle').addEventListener('click', () => window.changes++);
    });
    await page.click('#toggle', { count: 2 });
    await settled();
    assert.deepEqual([await page.evaluate('changes'), await isDark('#reader .card')], [2, true]);
    await click('#system');
    assert.equal(await isDark('#reader .card'), false);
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
    const captions = await page.$$eval('[axis] >>> [part="button"]', (buttons) =>
      buttons.map(({ textContent }) => textContent),
    );
    assert.deepEqual(captions, ['Brand: Ember', 'Density: Compact', 'Contrast: More']);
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
    await choose('#outer > .panel > h2 > theme-switcher', 'Dark');
    await click('#open');
    await choose('#portal theme-switcher', 'Light');
    assert.deepEqual(await stylesOf(PANELS), [NIGHT, WHITE, WHITE, WHITE, WHITE]);
  });
});
