import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { promisify } from 'node:util';
import axe from 'axe-core';
import { createThemes } from 'theme-provider-element/brand';
import { LIBRARIES } from '../../demo/presets/libraries.js';
import { presetRoutes } from '../../demo/presets/routes.js';
import { startServer } from '../../demo/static-server.js';
import { bundleStudio } from '../../demo/studio/routes.js';
import { launchChromium } from '../support/browsers.js';

const projectFile = (path) => readFile(new URL(`../../${path}`, import.meta.url), 'utf8');
const { themes: SAMPLES } = JSON.parse(await projectFile('demo/studio/data/themes.json'));
const TABS = ['brand', 'tokens', 'stylesheet', 'import', 'export'];
const BUTTON = '#preview .button';
const FIRST_ACCENT = 'rgb(124, 58, 237)';
const TEAL = 'rgb(0, 128, 128)';
const NAVY = 'rgb(0, 0, 128)';

const rgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;

/** The shape of the file that shadcn/ui writes for Tailwind 4. */
const GLOBALS_CSS = `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));
@theme inline {
  --color-background: var(--background);
  --color-foreground: var(--foreground);
  --color-primary: var(--primary);
  --color-primary-foreground: var(--primary-foreground);
  --color-muted: var(--muted);
  --color-muted-foreground: var(--muted-foreground);
  --color-accent: var(--accent);
  --font-sans: var(--font-sans);
  --font-mono: var(--font-geist-mono);
  --radius-sm: calc(var(--radius) - 4px);
}
:root {
  --radius: 0.625rem; --font-sans: Georgia, serif;
  --background: oklch(1 0 0); --foreground: oklch(0.145 0 0); --card: oklch(1 0 0);
  --primary: oklch(0.4 0.1 200); --primary-foreground: oklch(0.985 0 0);
  --muted: oklch(0.97 0 0); --muted-foreground: oklch(0.5 0 0); --accent: oklch(0.97 0 0);
}
.dark {
  --background: oklch(0.145 0 0); --foreground: oklch(0.985 0 0); --card: oklch(0.205 0 0);
  --primary: oklch(0.9 0.1 200); --primary-foreground: oklch(0.205 0 0);
  --muted: oklch(0.269 0 0); --muted-foreground: oklch(0.708 0 0); --accent: oklch(0.269 0 0);
}
@layer base { body { @apply bg-background text-foreground; } }`;

describe('the theme studio', () => {
  const routes = { ...presetRoutes, '/favicon.ico': '' };
  let server, browser, context, folder, page, surprises;

  before(async () => {
    routes['/site/theme-provider.full.min.js'] = await projectFile(
      'dist/theme-provider.full.min.js',
    );
    routes['/demo/studio/bundle.js'] = await bundleStudio();
    server = await startServer({ routes });
    browser = await launchChromium();
    context = browser.defaultBrowserContext();
    folder = await mkdtemp(join(tmpdir(), 'studio-'));
  });

  after(async () => {
    await browser?.close();
    server?.close();
    await rm(folder, { recursive: true, force: true });
  });

  beforeEach(async () => {
    surprises = [];
    page = await newTab();
    await openStudio();
  });

  afterEach(async () => {
    const session = await page.createCDPSession();
    await page.goto('about:blank');
    await session.send('Storage.clearDataForOrigin', {
      origin: server.origin,
      storageTypes: 'local_storage',
    });
    await page.close();
    assert.deepEqual(surprises, [], 'nothing is logged, thrown or fetched from elsewhere');
  });

  async function newTab() {
    const tab = await context.newPage();
    tab.setDefaultTimeout(60_000);
    tab.on('pageerror', (error) => surprises.push(error.message));
    tab.on('console', (message) => surprises.push(message.text()));
    tab.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(server.origin)) surprises.push(url);
    });
    await tab.setViewport({ width: 1360, height: 960 });
    return tab;
  }

  const started = () => page.waitForSelector('.check');
  const openStudio = () => page.goto(`${server.origin}/demo/`).then(started);
  const reload = () => page.reload().then(started);

  async function openAfresh() {
    await page.goto(`${server.origin}/favicon.ico`);
    await page.evaluate(() => localStorage.clear());
    await openStudio();
  }

  // An edit is applied within the task that made it, so the page can be read straight after.
  const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
  const valueOf = (selector) => page.$eval(selector, (node) => node.value);
  const styleOf = (selector, property) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);
  const accent = () => styleOf(BUTTON, 'backgroundColor');
  const focusedId = () => page.evaluate(() => document.activeElement.id);
  const openTab = (name) => page.click(`#${name}-tab`);
  const chooseTheme = (id) => page.click(`[name="theme"][value="${id}"]`);
  const themeCount = () => page.$$eval('[name="theme"]', ({ length }) => length);
  const failing = () =>
    page.$$eval('.check.fails', (items) => items.map((item) => item.dataset.token));
  const setting = (name) => `#brand >>> :is([type=text], select)[name=${name}]`;

  async function press(...keys) {
    for (const key of keys) {
      const held = key.split('+');
      for (const each of held) await page.keyboard.down(each);
      for (const each of held.reverse()) await page.keyboard.up(each);
    }
  }

  /** Puts text in place of a field's, and leaves it unfinished. */
  async function write(selector, text) {
    await page.$eval(selector, (field) => (field.focus(), field.select()));
    await (text ? page.keyboard.sendCharacter(text) : press('Backspace'));
  }

  async function enter(tab, selector, text) {
    await openTab(tab);
    await write(selector, text);
    await press('Enter');
  }
  const setToken = (name, text) => enter('tokens', `#token-${name}`, text);
  const setBrand = (name, text) => enter('brand', setting(name), text);
  const setCss = (css) => openTab('stylesheet').then(() => write('#stylesheet', css));
  const addCss = async (css) => setCss((await valueOf('#stylesheet')) + css);

  async function chooseLibrary(name) {
    await page.select('#library', name);
    await page.waitForSelector('#preview .screen');
    await page.$eval('#preview', (provider) => provider.ready);
  }

  async function importOutcome() {
    const outcome = await page.waitForSelector(
      '#import-report:not(:empty), #import-error:not(:empty)',
    );
    return outcome.evaluate((node) => node.textContent.replace(/\s+/g, ' '));
  }

  async function importFiles(files) {
    for (const [name, contents] of Object.entries(files)) {
      const isRaw = typeof contents === 'string' || Buffer.isBuffer(contents);
      await writeFile(join(folder, name), isRaw ? contents : JSON.stringify(contents));
    }
    const paths = Object.keys(files).map((name) => join(folder, name));
    await (await page.$('#import-file')).uploadFile(...paths);
    return importOutcome();
  }
  const importFile = (name, contents) => importFiles({ [name]: contents });

  async function paste(text) {
    await openTab('import');
    await write('#import-text', text);
    await page.click('#import-pasted');
    return importOutcome();
  }

  async function exported(name) {
    await openTab('export');
    await page.select('#format', name);
    return textOf('#export-text');
  }

  /** The looks of everything inside an element. */
  const looksOf = (selector) =>
    page.$$eval(`${selector} *`, (nodes) =>
      nodes.map((node) => {
        const style = getComputedStyle(node);
        const names = ['color', 'backgroundColor', 'borderTopColor', 'borderRadius', 'boxShadow'];
        return [node.className, ...names.map((name) => style[name])].join();
      }),
    );

  /** All that a visitor would miss if it were lost. */
  async function work() {
    const controls = await page.evaluate(() => [
      ...['library', 'brand', 'stylesheet'].map((id) => document.getElementById(id).value),
      ...[...document.querySelectorAll('[name=theme]')].map((each) => [each.value, each.checked]),
      document.querySelector('#preview').tokens,
    ]);
    return JSON.stringify(controls);
  }

  async function violations(options = {}) {
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    const results = await page.evaluate((given) => window.axe.run(given), options);
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
  }

  describe('no work is lost', () => {
    it('keeps an edit over a reload, and can undo Reset after another', async () => {
      await chooseTheme('ember/ember');
      await setToken('primary', 'teal');
      await reload();
      assert.deepEqual([await accent(), await valueOf('#token-primary')], [TEAL, 'teal']);
      await page.click('#reset-theme');
      await reload();
      assert.equal(await accent(), rgb(SAMPLES.ember.vars.primary));
      await page.click('#undo');
      assert.equal(await accent(), TEAL);
      await write('#token-primary', 'navy');
      await reload();
      assert.equal(await accent(), NAVY, 'text that was still in its field is kept too');
      await openTab('brand');
      await write(setting('brand'), 'teal');
      await reload();
      assert.equal(await accent(), TEAL);
    });

    it('undoes and redoes each kind of step, by button and by keyboard', async () => {
      const states = [await work()];
      for (const step of [
        () => setBrand('brand', 'FFCC00'),
        () => setToken('card', 'ivory'),
        () => page.select(setting('contrast'), 'high'),
        () => page.click('#reset-theme'),
        () => setCss('').then(() => page.keyboard.type('a{}')),
        () => page.click('#reset-stylesheet'),
        () => paste('--primary: teal;'),
        () => chooseTheme('paper/paper'),
        () => page.click('#start-over'),
      ]) {
        await step();
        assert.notEqual(await work(), states.at(-1), String(step));
        states.push(await work());
      }
      for (const [undo, redo] of [
        [() => page.click('#undo'), () => page.click('#redo')],
        [() => press('Control+z'), () => press('Control+Shift+z')],
      ]) {
        await openTab('brand');
        await page.focus(setting('brand'));
        for (const state of states.slice(0, -1).reverse())
          assert.equal(await undo().then(work), state);
        for (const state of states.slice(1)) assert.equal(await redo().then(work), state);
      }
    });

    it('makes one step of a drag, and leaves unfinished text its own undo', async () => {
      await openTab('tokens');
      await page.$eval('[aria-label="Pick Accent"]', (picker) => {
        for (const color of ['#110000', '#550000', '#aa0000']) {
          picker.value = color;
          picker.dispatchEvent(new Event('input', { bubbles: true }));
        }
        picker.dispatchEvent(new Event('change', { bubbles: true }));
      });
      await write('#token-card', 'pin');
      await press('Control+z');
      assert.deepEqual([await accent(), await valueOf('#token-card')], [rgb('#aa0000'), '#ffffff']);
      await page.click('#undo');
      assert.equal(await accent(), FIRST_ACCENT);
    });

    it('keeps edits through High contrast, and a pasted file through the next', async () => {
      await setToken('card', 'ivory');
      await page.select(setting('contrast'), 'high');
      const { light } = createThemes({ brand: '#7c3aed', contrast: 'high' });
      assert.equal(await styleOf('#preview dt', 'color'), rgb(light['muted-foreground']));
      assert.equal(await styleOf('#preview .card', 'backgroundColor'), rgb('#fffff0'));
      assert.match(await textOf('#brand-note'), /edits of --card outrank the brand/);
      await paste('--primary: red;');
      await setToken('primary', 'teal');
      await paste('--primary: navy;');
      assert.equal(await accent(), NAVY);
      await chooseTheme('Pasted text/default');
      assert.equal(await accent(), TEAL);
    });

    it('shares the work between two tabs, and agrees with it after Back', async () => {
      await setBrand('brand', 'navy');
      const first = page;
      page = await newTab();
      await openStudio();
      await setToken('card', 'ivory');
      const second = page;
      page = first;
      await page.bringToFront();
      await page.waitForSelector('.theme-card small:not([hidden])');
      await chooseTheme('own/dark');
      await page.goto(`${server.origin}/site/theme-provider.full.min.js`);
      page = second;
      await page.bringToFront();
      await setBrand('brand', 'teal');
      await chooseTheme('own/light');
      const expected = await work();
      assert.match(expected, /"card":"ivory"/);
      await page.close();
      page = first;
      await page.goBack();
      await started();
      assert.equal(await work(), expected);
      assert.equal(await valueOf(setting('brand')), 'teal');
    });

    it('keeps the work over a reload when the storage is blocked', async () => {
      await page.evaluateOnNewDocument(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        }),
      );
      await reload();
      await setToken('primary', 'teal');
      assert.match(await textOf('#storage-notice'), /blocked or full/);
      await reload();
      assert.equal(await accent(), TEAL);
    });

    it('starts from what is sound in a damaged storage, and keeps a copy', async () => {
      await setToken('primary', 'teal');
      await setBrand('brand', '#123456');
      const stored = await page.evaluate(() => localStorage['theme-studio']);
      for (const [damaged, expected] of [
        [stored.replace('#123456', 'banana'), TEAL],
        [stored.slice(0, -9), FIRST_ACCENT],
        ['{"parts":[null],"steps":[[["library",0]]]}', FIRST_ACCENT],
      ]) {
        await page.evaluate((text) => (localStorage['theme-studio'] = text), damaged);
        await reload();
        assert.equal(await accent(), expected);
        assert.match(await textOf('#storage-notice'), /could not be read/);
        assert.equal(await page.evaluate(() => localStorage['theme-studio-damaged']), damaged);
      }
    });
  });

  describe('the preview', () => {
    it('has samples that meet WCAG AA, by its own measure and by axe', async () => {
      for (const [name, { vars }] of Object.entries(SAMPLES)) {
        await chooseTheme(`${name}/${name}`);
        assert.equal(await accent(), rgb(vars.primary));
        assert.match(await textOf('#contrast-summary'), /^Every text colour/, name);
        assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), [], name);
      }
    });

    it('shows the brand on each library, and measures the text there', async () => {
      await chooseTheme('own/dark');
      const outside = await looksOf('.toolbar .steps');
      for (const name of Object.keys(LIBRARIES)) {
        await chooseLibrary(name);
        assert.equal(await page.$eval('#preview', ({ scheme }) => scheme), 'dark');
        await page.waitForFunction(() => {
          const texts = [...document.querySelectorAll('.check-name')].map((each) =>
            each.textContent.slice(1, -1),
          );
          const { textContent } = document.querySelector('#preview');
          const isMeasured = texts.length > 1 && texts.every((text) => textContent.includes(text));
          return isMeasured && !document.querySelector('.check.fails');
        });
        assert.equal(await textOf('#preview-error'), '', name);
        assert.deepEqual(await looksOf('.toolbar .steps'), outside, name);
      }
    });
  });

  describe('tokens', () => {
    it('takes text when it is finished, as checkTheme takes it', async () => {
      await openTab('tokens');
      await write('#token-primary', '');
      await page.keyboard.type('#1023f');
      assert.equal(await accent(), FIRST_ACCENT);
      await press('Enter');
      assert.match(await textOf('#error-primary'), /"#1023f"/);
      assert.equal(await accent(), FIRST_ACCENT);
      await write('#token-primary', 'FF0000');
      await press('Tab');
      assert.deepEqual(
        [await accent(), await valueOf('#token-primary')],
        [rgb('#ff0000'), '#ff0000'],
      );
      await setToken('radius', '0,5 rem');
      assert.equal(await styleOf(BUTTON, 'borderRadius'), '8px');
      assert.equal(await valueOf('#token-radius'), '0.5rem');
    });

    it('explains a bad value beside it, and keeps the last good one', async () => {
      for (const [name, value, reason] of [
        ['primary', 'bleu', /did you mean blue/],
        ['primary', 'var(--radius)', /is not a colour/],
        ['primary', 'var(--primary)', /refers to itself/],
        ['primary', 'var(--sucess)', /Did you mean --success/],
        ['shadow', 'red;}body{display:none', /could end its CSS declaration/],
      ]) {
        await setToken(name, value);
        assert.match(await textOf(`#error-${name}`), reason);
        assert.equal(await accent(), FIRST_ACCENT);
        await press('Escape');
        assert.equal(await textOf(`#error-${name}`), '');
      }
      await setToken('primary', 'var(--success)');
      assert.equal(await accent(), await styleOf('#preview .good', 'color'));
    });

    it('finds one among thousands', async () => {
      const tokens = Array.from({ length: 5000 }, (_, index) => [`shade-${index}`, '#123456']);
      await importFile('many.json', Object.fromEntries(tokens));
      await enter('tokens', '#find', 'shade-4999');
      assert.equal(await valueOf('#token-shade-4999'), '#123456');
      assert.equal(await textOf('#preview-error'), '');
    });
  });

  describe('the stylesheet', () => {
    it('applies as it is typed, inside the preview only, and asks for new tokens', async () => {
      await setCss('');
      await page.keyboard.type('button { margin-top: var(--gap) }');
      await setToken('gap', '7px');
      assert.equal(await styleOf(BUTTON, 'marginTop'), '7px');
      assert.equal(await styleOf('#undo', 'marginTop'), '0px');
      assert.equal(await textOf('#stylesheet-error'), '');
    });

    it('names each slip with its line', async () => {
      assert.equal(await textOf('#stylesheet-error'), '');
      for (const [css, message] of [
        ['a {\n  color: red\n  top: 0;\n}', /^Line 2: top is dropped.*Put a ; here/],
        ['a {\n\n  color: var(--acent);\n}', /^Line 3: --acent is not.*Did you mean --accent\?/],
        ['a { color: var(primary) }', /^Line 1: .*Write var\(--primary\)/],
        ['@import "absent.css";', /^Line 1: .*no @import/],
        ['a {\n  color red;\n}', /^Line 2: /],
      ]) {
        await setCss(css);
        assert.match(await textOf('#stylesheet-error'), message);
        assert.equal(await textOf('#fault-count'), '1');
      }
      assert.equal(await textOf('.faulty'), '  color red;\n');
      await page.click('#stylesheet-error button');
      assert.equal(await page.evaluate(() => document.activeElement.selectionStart), 6);
    });
  });

  describe('contrast', () => {
    it('judges the text that an unset token leaves, and fixes it', async () => {
      await setToken('primary-foreground', '');
      assert.deepEqual(await failing(), ['primary-foreground']);
      assert.match(String(await violations({ runOnly: ['color-contrast'] })), /button/);
      await page.click('.fix');
      assert.deepEqual(await failing(), []);
      assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), []);
      assert.equal(await focusedId(), 'contrast-title');
    });

    it('judges what the stylesheet does, and offers no fix that would change nothing', async () => {
      await addCss('h2 { color: #ccc } dt { opacity: 0.3 }');
      assert.match(await textOf('#contrast-checks'), /“This week”\s+1\.5:1.*“Revenue”\s+1\.\d:1/s);
      assert.equal(await page.$('.fix'), null);
    });

    it('rounds a near miss down, and fixes all where no colour suits both grounds', async () => {
      await setToken('success', '#777777');
      assert.match(await textOf('[data-token=success]'), /4\.4:1/);
      await setToken('background', '#555555');
      await page.click('#fix-all');
      assert.deepEqual(await failing(), []);
      assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), []);
    });
  });

  describe('import', () => {
    it('shows a globals.css of Tailwind 4, pasted anywhere on the page', async () => {
      await page.evaluate((text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text', text);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, GLOBALS_CSS);
      assert.match(await importOutcome(), /as 2 themes.*font-geist-mono/);
      for (const [scheme, primary] of [
        ['light', 0.4],
        ['dark', 0.9],
      ]) {
        await chooseTheme(`Pasted text/${scheme}`);
        assert.equal(await accent(), `oklch(${primary} 0.1 200)`);
        assert.equal(await styleOf('#preview', 'fontFamily'), 'Georgia, serif');
        assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), []);
      }
    });

    it('takes brand, text and background for one theme, and offers the other reading', async () => {
      const before = await themeCount();
      const report = await importFile('nested.json', {
        brand: { primary: 'teal', secondary: 'pink' },
        text: { primary: 'navy', secondary: '#555' },
        background: { primary: 'ivory', secondary: 'white' },
      });
      assert.match(report, /as one theme.*--brand-primary as --primary/);
      assert.deepEqual([await accent(), await styleOf('#preview', 'color')], [TEAL, NAVY]);
      assert.equal(await themeCount(), before + 1);
      await page.click('#import-report .link');
      assert.match(await importOutcome(), /as 3 themes/);
      assert.equal(await themeCount(), before + 3);
    });

    it('reads its samples', async () => {
      await openTab('import');
      await page.click('#sample-themes');
      await importOutcome();
      await chooseTheme('lagoon.json/lagoon-night');
      assert.deepEqual(
        [await accent(), await styleOf(BUTTON, 'borderRadius')],
        [rgb('#52d9d9'), '14px'],
      );
      await page.click('#sample-tokens');
      assert.match(await importOutcome(), /--color-primary as --primary.*No value for .*--shadow/);
      assert.equal(await accent(), 'oklch(0.48 0.19 320)');
      assert.deepEqual(await failing(), []);
    });

    it('reads what each tool exports, in UTF-8 or UTF-16', async () => {
      const color = (blue) => `rgb(0, 0, ${blue})`;
      const json = (blue) => JSON.stringify({ crème: { accent: color(blue) } });
      const item = (_, n) => ({ name: `t${n}`, cssVars: { light: { primary: color(n + 9) } } });
      const files = [
        { schemes: { light: { primary: '#000000' } } },
        { colors: { primary: color(1) } },
        { color: { primary: { type: 'color', value: '#000002ff', blendMode: 'normal' } } },
        { light: { primary: '240 100% 0.6%' } },
        { accent: color(4), items: '4', document: 'red' },
        `// A comment\n{ "primary": "${color(5)}", }`,
        `\ufeff${json(6)}`,
        Buffer.from(json(7), 'utf16le'),
        Buffer.from(`\ufeff${json(8)}`, 'utf16le').swap16(),
        { items: Array.from({ length: 50 }, item) },
      ];
      for (const [blue, contents] of files.entries()) {
        assert.match(await importFile(`${blue}.json`, contents), /^Imported/);
        assert.equal(await accent(), color(blue));
      }
      assert.match(await textOf('#import-report'), /has 50 themes.*first 48/);
    });

    it('reads a resolver or a folder of sets with the files beside it', async () => {
      const contexts = { light: [], dark: [{ $ref: './modes/night.json' }] };
      const resolver = { resolutionOrder: [{ type: 'modifier', name: 'mode', contexts }] };
      assert.match(await importFile('ds.json', resolver), /not among/);
      await importFiles({ 'night.json': { accent: { $value: 'teal' } }, 'ds.json': resolver });
      await chooseTheme('ds.json/dark');
      assert.deepEqual([await accent(), await styleOf('#preview', 'colorScheme')], [TEAL, 'dark']);
      await importFiles({
        '$themes.json': [],
        '$metadata.json': { tokenSetOrder: ['light', 'dark'] },
        'light.json': { accent: { value: 'navy' } },
        'dark.json': { accent: { value: 'teal' } },
      });
      assert.equal(await accent(), NAVY);
    });

    it('takes a dropped file, says what it leaves out, and fetches nothing', async () => {
      const theme = {
        vars: { primary: 'teal', radius: 'round', gap: 'red;}' },
        fonts: { Absent: 'absent.woff2' },
        preloadImages: ['absent.png'],
      };
      const axes = { density: { values: { compact: { gap: '4px' } } } };
      await page.evaluate(
        (text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], 'dropped.json'));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        JSON.stringify({ themes: { sea: theme }, axes }),
      );
      assert.match(await importOutcome(), /has axes.*no fonts.*"round" is not a length.*"gap"/);
      assert.equal(await accent(), TEAL);
    });

    it('cures bare sizes in one click', async () => {
      const size = { $type: 'number', $value: 12 };
      const file = { button: { radius: size }, '<b id="injected">gap': size };
      assert.match(await importFile('figma.json', file), /no unit: "button.radius", "<b id=/);
      assert.equal(await page.$('#injected'), null);
      await page.click('#import-report .link');
      assert.doesNotMatch(await importOutcome(), /no unit/);
      assert.equal(await styleOf(BUTTON, 'borderRadius'), '12px');
    });

    it('explains a file that it cannot use, and changes nothing', async () => {
      const before = await work();
      for (const [contents, reason] of [
        ['', /is empty/],
        ['{}', /has no tokens/],
        ['[1]', /not imported/],
        ["{ accent: 'red' }", /Invalid JSON.*line 1/],
        [{ collections: [{ modes: [] }] }, /dump of Figma variables/],
        [Buffer.from([0x89, 0x50, 0x4e, 0x47]), /not UTF-8 or UTF-16/],
        [' '.repeat(6_000_000), /larger than 5 MB/],
        [{ accent: { $value: '{nowhere}' } }, /nowhere.*another file/],
        [{ themes: { a: { extends: 'b' } } }, /No theme "b"/],
        [{ themes: { a: 1 } }, /"a" must be an object/],
        [{ system: { accent: 'red' } }, /cannot be named "system"/],
        [{ themes: {}, studio: { source: 'own', library: 'gone' } }, /settings are damaged/],
      ]) {
        await importFile('bad.json', contents);
        assert.match(await textOf('#import-error'), reason);
        assert.equal(await work(), before);
      }
    });
  });

  describe('export', () => {
    const MARKUP = `-"'></title></script></style>*/<!--<script><b id="injected">&amp;$&\`id\``;
    const QUOTED = JSON.stringify(MARKUP);

    /** Each makes some work to export. */
    const PROJECTS = {
      async 'a brand'() {
        await setBrand('brand', 'rgb(255 204 0)');
        await setBrand('font', `"O'Neil Sans", serif`);
        await page.select(setting('contrast'), 'high');
        await chooseTheme('own/dark');
      },
      async 'an edited brand'() {
        await setToken('link', '');
        await setToken('border', 'var(--primary-alpha_tertiary)');
        await addCss('td { color: var(--destructive) }');
      },
      async 'an edited sample'() {
        await chooseTheme('midnight/midnight');
        await setToken('primary', '');
        await setToken('shadow', '');
      },
      async 'a file whose names are markup'() {
        await importFile('odd.json', {
          themes: { a: { accent: 'red' }, [MARKUP]: { accent: 'teal', note: QUOTED } },
        });
        await page.click('.theme-card:last-child');
        await addCss(`h2::before { content: var(--note) ${QUOTED} }`);
      },
      'a library': () => chooseLibrary('bootstrap'),
      async 'an edited library'() {
        await chooseLibrary('bootstrap');
        await setToken('bs-primary', 'var(--bs-teal)');
        await setCss('h3 { color: var(--bs-pink) }');
        assert.equal(await styleOf('#preview .btn', 'color'), 'rgb(255, 255, 255)');
        assert.equal(await textOf('#stylesheet-error'), '');
      },
    };

    /** Clicks what starts a download, and gives the text of that. */
    const downloadOf = (button) =>
      button.evaluate((node) => {
        let address;
        HTMLAnchorElement.prototype.click = function () {
          address = this.href;
        };
        node.click();
        return fetch(address).then((response) => response.text());
      });

    /** Runs the command that the studio gives in a shell, with the files that it offers. */
    async function runCommand() {
      for (const button of await page.$$('#command-hint button')) {
        const name = await button.evaluate((node) => node.textContent);
        await writeFile(join(folder, name), await downloadOf(button));
      }
      const npx = `npx() { shift; "${process.execPath}" "${resolve('dist/cli/main.js')}" "$@"; }`;
      await promisify(execFile)('sh', ['-c', `${npx}\n${await textOf('#command')}`], {
        cwd: folder,
      });
      return readFile(join(folder, 'theme.css'), 'utf8');
    }

    for (const [title, make] of Object.entries(PROJECTS)) {
      it(`gives ${title} as files that import back, and as CSS that the command makes too`, async () => {
        await make();
        const isOwn = (await valueOf('#library')) === 'own';
        const screen = isOwn ? '.app' : '.screen';
        const names = ['theme.css', 'themes.json', ...(isOwn ? ['page.html'] : [])];
        const files = {};
        for (const name of names) files[name] = await exported(name);
        assert.equal(await downloadOf(await page.$('#download')), files[names.at(-1)]);
        const built = await runCommand();
        await page.waitForFunction(() => !document.getAnimations().length);
        const [before, looks] = [await work(), await looksOf(screen)];
        const markup = await page.$eval(screen, (node) => node.outerHTML);
        const scheme = await page.$eval('#preview', (provider) => provider.scheme ?? 'light');

        for (const name of names) {
          await openAfresh();
          assert.match(await importFile(name, files[name]), /^Restored/);
          await page.waitForSelector(screen);
          await page.$eval('#preview', (provider) => provider.ready);
          assert.equal(await work(), before, name);
          assert.equal(await exported(name), files[name]);
        }

        const base = isOwn
          ? '/demo/studio/data/preview-layout.css'
          : LIBRARIES.bootstrap.stylesheets[0];
        const pages = [built, files['theme.css']].map((css, index) => {
          routes[`/site/${index}.css`] = css;
          const links = [base, `${index}.css`].map(
            (href) => `<link rel="stylesheet" href="${href}">`,
          );
          return `<!doctype html>${links.join('')}${markup}`;
        });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        for (const html of [...pages, files['page.html'] ?? []].flat()) {
          routes['/site/page.html'] = html;
          await page.goto(`${server.origin}/site/page.html`);
          assert.deepEqual(await looksOf(screen), looks);
          assert.equal(await page.$('#injected'), null);
        }
      });
    }

    it('copies what it shows', async () => {
      await context.overridePermissions(server.origin, [
        'clipboard-read',
        'clipboard-sanitized-write',
      ]);
      for (const id of ['export-text', 'command']) {
        await exported('themes.json');
        await page.click(`#copy-${id}`);
        await page.waitForSelector('#copy-status:not(:empty)');
        assert.equal(
          await page.evaluate(() => navigator.clipboard.readText()),
          await textOf(`#${id}`),
        );
      }
    });

    it('takes back an export that was edited since, and the stylesheet of the command', async () => {
      await addCss('td { color: navy }');
      const json = await exported('themes.json');
      const css = await downloadOf(await page.$('#command-hint button'));
      await page.click('#start-over');
      await importFile('styles.css', css);
      assert.equal(await styleOf('#preview td', 'color'), NAVY);
      await importFile('themes.json', json.replace(/"primary": "#\w+"/, '"primary": "teal"'));
      assert.equal(await accent(), TEAL);
    });
  });

  describe('the page', () => {
    it('works by keyboard', async () => {
      await page.focus('#library');
      await press('Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowRight');
      assert.equal(await accent(), rgb(SAMPLES.harbour.vars.primary));
      await press('Tab');
      assert.equal(await focusedId(), 'brand-tab');
      await press('ArrowLeft');
      assert.match(await textOf('#export-panel:not([hidden]) #command'), /--theme harbour/);
      await press('Home', 'ArrowRight', 'ArrowRight', 'Tab', 'Tab');
      assert.equal(await focusedId(), 'stylesheet');
      await press('Tab');
      assert.notEqual(await focusedId(), 'stylesheet');
    });

    it('is dark on a dark system, before any script has run', async () => {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      await reload();
      assert.equal(await page.$eval('#preview', ({ scheme }) => scheme), 'dark');
      await page.setJavaScriptEnabled(false);
      await page.reload();
      const channels = (await styleOf('html', 'backgroundColor')).match(/\d+/g).map(Number);
      assert.ok(channels.length === 3 && Math.max(...channels) < 64, String(channels));
    });

    for (const [width, scheme] of [
      [1360, 'light'],
      [320, 'dark'],
    ]) {
      it(`fits and passes axe in each tab at ${width} px in ${scheme}, errors showing`, async () => {
        await page.setViewport({ width, height: 600 });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await addCss('a { color red }');
        await importFile('long.json', {
          ['long'.repeat(30)]: { ...SAMPLES.paper.vars, ['name'.repeat(30)]: 1 },
        });
        await setToken('card', 'banana');
        await setBrand('brand', 'banana');
        for (const tab of TABS) {
          await openTab(tab);
          const overflow = await page.$$eval('html, [role="tabpanel"], .stage-window', (nodes) =>
            nodes
              .filter((node) => node.scrollWidth > node.clientWidth)
              .map((node) => node.id || node.tagName),
          );
          assert.deepEqual(overflow, [], tab);
          assert.deepEqual(await violations(), [], tab);
        }
      });
    }
  });
});
