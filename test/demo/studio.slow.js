import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import axe from 'axe-core';
import { createThemes } from 'theme-provider-element/brand';
import { startServer } from '../../demo/static-server.js';
import { formatCss } from '../../demo/studio/views/format-css.js';
import { launchChromium } from '../support/browsers.js';

const projectFile = (path) => readFile(new URL(`../../${path}`, import.meta.url), 'utf8');
const { themes: THEMES } = JSON.parse(await projectFile('demo/studio/data/themes.json'));
const TABS = ['tokens', 'stylesheet', 'generated', 'import', 'export'];
const BUTTON = '#preview .button';
const HARBOUR_ACCENT = 'rgb(22, 96, 216)';

const rgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;

describe('the theme studio', () => {
  const routes = {};
  let server, browser, folder, page, surprises;

  before(async () => {
    routes['/site/theme-provider.full.min.js'] = await projectFile(
      'dist/theme-provider.full.min.js',
    );
    routes['/favicon.ico'] = '';
    server = await startServer({ routes });
    browser = await launchChromium();
    folder = await mkdtemp(join(tmpdir(), 'studio-'));
  });

  after(async () => {
    await browser?.close();
    server?.close();
    await rm(folder, { recursive: true, force: true });
  });

  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    surprises = [];
    page.on('pageerror', (error) => surprises.push(error.message));
    page.on('console', (message) => surprises.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(server.origin)) surprises.push(url);
    });
    await page.setViewport({ width: 1360, height: 900 });
    await openStudio();
  });

  afterEach(async () => {
    await page.close();
    assert.deepEqual(surprises, [], 'nothing is logged, thrown or fetched from elsewhere');
  });

  async function openStudio() {
    await page.goto(`${server.origin}/demo/`);
    await page.waitForSelector('#studio:not([hidden])');
  }

  // An edit is applied within the task that made it, so the page can be read straight after.
  const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
  const valueOf = (selector) => page.$eval(selector, (node) => node.value);
  const styleOf = (selector, property) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], property);
  const accent = () => styleOf(BUTTON, 'backgroundColor');
  const focusedId = () => page.evaluate(() => document.activeElement.id);
  const openTab = (name) => page.click(`#${name}-tab`);
  const chooseTheme = (name) => page.click(`[name="theme"][value="${name}"]`);
  const failingChecks = () => page.$$eval('.check.fails', (items) => items.map(({ id }) => id));

  const fill = (selector, value) =>
    page.$eval(
      selector,
      (input, text) => {
        input.value = text;
        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type));
      },
      value,
    );

  const addCss = async (css) => fill('#stylesheet', (await valueOf('#stylesheet')) + css);

  async function importOutcome() {
    const outcome = await page.waitForSelector(
      '#import-report:not(:empty), #import-error:not(:empty)',
    );
    return outcome.evaluate((node) => node.textContent);
  }

  async function importFile(name, contents) {
    const isRaw = typeof contents === 'string' || Buffer.isBuffer(contents);
    await writeFile(join(folder, name), isRaw ? contents : JSON.stringify(contents));
    await openTab('import');
    await page.$$eval('#import-report, #import-error', (nodes) =>
      nodes.forEach((node) => node.replaceChildren()),
    );
    await (await page.$('#import-file')).uploadFile(join(folder, name));
    return importOutcome();
  }

  async function exported(format) {
    await openTab('export');
    await page.click(`[name="format"][value="${format}"]`);
    return textOf('#export-text');
  }

  async function openSnippet() {
    routes['/site/page.html'] = await exported('html');
    await page.goto(`${server.origin}/site/page.html`);
    await page.$eval('theme-provider', (provider) => provider.ready);
  }

  async function violations(options = {}) {
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    const results = await page.evaluate((given) => window.axe.run(given), options);
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
  }

  describe('themes', () => {
    it('has at least six, which style the preview alone and meet WCAG AA', async () => {
      assert.ok(Object.keys(THEMES).length >= 6);
      const outside = await styleOf('.outside .button', 'backgroundColor');
      for (const [name, { vars }] of Object.entries(THEMES)) {
        await chooseTheme(name);
        assert.equal(await accent(), rgb(vars.accent));
        assert.equal(await styleOf('#preview', 'backgroundColor'), rgb(vars.background));
        assert.equal(await styleOf('.outside .button', 'backgroundColor'), outside);
        assert.match(await textOf('#contrast-summary'), /^Every text colour/, name);
        assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), [], name);
      }
    });

    it('keeps each theme’s edits until it is reset', async () => {
      await fill('#token-accent', '#006600');
      await chooseTheme('ember');
      assert.equal(await valueOf('#token-accent'), THEMES.ember.vars.accent);
      await chooseTheme('harbour');
      assert.equal(await accent(), 'rgb(0, 102, 0)');
      await page.click('#reset-theme');
      assert.equal(await accent(), HARBOUR_ACCENT);
    });
  });

  describe('a brand colour', () => {
    it('makes a light and a dark theme that pass, and says what became of the colour', async () => {
      const { light } = createThemes({ brand: '#ffcc00' });
      await page.type('#brand-color', '#ffcc00');
      assert.equal(await accent(), rgb(light.primary));
      assert.match(
        await textOf('#brand-status'),
        new RegExp(`Light: .*${light.primary}.*Dark: kept`),
      );
      for (const name of ['brand-light', 'brand-dark']) {
        await chooseTheme(name);
        assert.match(await textOf('#contrast-summary'), /^Every text colour/);
        assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), [], name);
      }
      await fill('#brand-picker', '#000080');
      await page.click('#brand-contrast');
      const high = createThemes({ brand: 'navy', contrast: 'high' }).dark;
      assert.equal(await accent(), rgb(high.primary));
      await fill('#brand-color', 'banana');
      assert.match(await textOf('#brand-error'), /"banana" is not a colour/);
      assert.equal(await accent(), rgb(high.primary));
    });
  });

  describe('tokens', () => {
    it('applies pickers, the slider and typing at once', async () => {
      await fill('[aria-label="Pick Accent"]', '#aa0000');
      assert.equal(await accent(), 'rgb(170, 0, 0)');
      assert.equal(await valueOf('#token-accent'), '#aa0000');
      await fill('[type="range"]', '2');
      assert.equal(await styleOf(BUTTON, 'borderRadius'), '2px');
      await page.click('#token-accent', { count: 3 });
      await page.keyboard.type('rebeccapurple');
      assert.equal(await accent(), 'rgb(102, 51, 153)');
      assert.equal(await valueOf('[aria-label="Pick Accent"]'), '#663399');
    });

    it('explains a bad value beside it, and keeps the last good one', async () => {
      for (const [value, reason] of [
        ['banana', /is not a colour/],
        ['red;}body{display:none', /could end its CSS declaration/],
        ['var(--accent)', /refers to itself/],
        ['var(--nothing)', /has no value/],
      ]) {
        await fill('#token-accent', value);
        assert.match(await textOf('#error-accent'), reason);
        assert.equal(await accent(), HARBOUR_ACCENT);
      }
      await fill('#token-accent', 'var(--danger)');
      assert.equal(await textOf('#error-accent'), '');
      assert.equal(await accent(), rgb(THEMES.harbour.vars.danger));
    });
  });

  describe('stylesheet', () => {
    it('applies as it is typed, inside the preview only', async () => {
      await openTab('stylesheet');
      await page.$eval('#stylesheet', (editor) => (editor.focus(), editor.select()));
      await page.keyboard.type('.button { color: var(--danger) }');
      assert.equal(await styleOf(BUTTON, 'color'), rgb(THEMES.harbour.vars.danger));
      assert.equal(await styleOf('.outside .button', 'color'), 'rgb(0, 0, 0)');
      await page.click('#reset-stylesheet');
      assert.equal(await accent(), HARBOUR_ACCENT);
    });

    it('points at an error, and keeps the last good stylesheet', async () => {
      await openTab('stylesheet');
      await fill('#stylesheet', 'a {\n  color red;\n}');
      assert.match(await textOf('#stylesheet-error'), /line 2, column 3/);
      assert.equal(await textOf('.faulty'), '  color red;\n');
      assert.equal(await accent(), HARBOUR_ACCENT);
      await page.click('#stylesheet-error button');
      assert.equal(await page.evaluate(() => document.activeElement.selectionStart), 6);
      await fill('#stylesheet', 'a { color: red }');
      assert.equal(await textOf('#stylesheet-error'), '');
    });

    it('does not load an @import', async () => {
      await fill('#stylesheet', '@import "absent.css";');
      assert.match(await textOf('#stylesheet-error'), /@import/);
    });
  });

  describe('generated CSS', () => {
    it('is filled, scoped and laid out, with variants', async () => {
      await fill('#stylesheet', 'a{color:var(--accent-alpha_tertiary);top:var(--gap)}');
      await openTab('generated');
      assert.match(await textOf('#generated'), /^\[data-tp-\w+] a {\n {2}color: #1660d84d;\n}\n/);
    });

    it('lists a pruned token and leads to its box', async () => {
      await fill('#token-heading-font', 'serif');
      await fill('#stylesheet', '\n.button { margin-top: var(--gap) }');
      await openTab('generated');
      assert.match(await textOf('#pruned'), /1 token pruned.*--gap on stylesheet line 2/);
      await page.click('#pruned button');
      await page.keyboard.type('7px');
      assert.equal(await styleOf(BUTTON, 'marginTop'), '7px');
      await openTab('generated');
      assert.match(await textOf('#pruned'), /^Nothing is pruned/);
    });

    it('lays out nested rules without splitting strings, URLs or escapes', () => {
      assert.equal(
        formatCss('@media print{a\\{:hover{content:"};  {";background:url(data:a;b);&>b{top:0}}}'),
        `@media print {
  a\\{:hover {
    content: "};  {";
    background: url(data:a;b);
    &>b {
      top: 0;
    }
  }
}
`,
      );
    });
  });

  describe('contrast', () => {
    it('rounds a near miss down, and fixes it in one click', async () => {
      await fill('#token-success', '#777777');
      assert.match(await textOf('#check-success'), /4\.4:1/);
      await page.click('#check-success button');
      assert.equal(await valueOf('#token-success'), '#767676');
      assert.deepEqual(await failingChecks(), []);
      assert.equal(await focusedId(), 'contrast-title');
    });

    it('does not let the fix of one colour break another', async () => {
      await fill('#token-accent', '#ffee00');
      await fill('#token-on-accent', '#555555');
      assert.deepEqual(await failingChecks(), ['check-accent']);
      await page.click('#check-accent button');
      assert.deepEqual(await failingChecks(), []);
    });

    it('fixes all, even where no text colour suits both grounds', async () => {
      await fill('#token-background', '#555555');
      await page.click('#fix-all');
      assert.deepEqual(await failingChecks(), []);
      assert.match(await textOf('#contrast-summary'), /--surface to #555555/);
      assert.deepEqual(await violations({ runOnly: ['color-contrast'] }), []);
    });

    it('measures wide-gamut and translucent colours, but not contextual ones', async () => {
      await fill('#token-background', '#000000');
      await fill('#token-surface', 'transparent');
      await fill('#token-success', 'color(display-p3 1 1 1)');
      await fill('#token-danger', 'currentColor');
      assert.match(await textOf('#check-success'), /21\.0:1/);
      assert.match(await textOf('#check-danger'), /no ratio/);
    });
  });

  describe('import', () => {
    it('reads the sample themes, one of which extends the other', async () => {
      await openTab('import');
      await page.click('[data-sample="sample-themes.json"]');
      assert.match(await importOutcome(), /as named themes/);
      assert.match(await textOf('#contrast-summary'), /^Every text colour/);
      await chooseTheme('lagoon-night');
      assert.equal(await accent(), rgb('#52d9d9'));
      assert.equal(await styleOf(BUTTON, 'borderRadius'), '14px');
      assert.match(await textOf('#contrast-summary'), /^Every text colour/);
    });

    it('reads design tokens, and accounts for each name', async () => {
      await openTab('import');
      await page.click('[data-sample="sample.tokens.json"]');
      const report = await importOutcome();
      assert.match(report, /Matched by name: --color-primary as --accent/);
      assert.match(report, /Not used by the preview: .*--palette-gold, --gutter/);
      assert.match(report, /No value for: --shadow, --heading-font/);
      assert.equal(await accent(), 'oklch(0.48 0.19 320)');
      assert.match(await textOf('#contrast-summary'), /^Every text colour/);
      await fill('#token-accent', 'var(--palette-gold)');
      assert.equal(await accent(), 'oklch(0.82 0.15 85)');
      assert.doesNotMatch(await textOf('#unused-tokens'), /palette-gold/);
    });

    it('reads what each design tool exports, and names what it leaves out', async () => {
      const cssVars = {
        light: { primary: '0 100% 25%', accent: '#eee', 'muted-foreground': '#555' },
      };
      assert.match(
        await importFile('item.json', { cssVars }),
        /Renamed: --accent as --accent-fill/,
      );
      assert.equal(await accent(), 'rgb(128, 0, 0)');
      await importFile('material.json', { schemes: { light: { primary: '#000080' } } });
      assert.equal(await accent(), 'rgb(0, 0, 128)');
      const report = await importFile('studio.json', {
        core: { primary: { value: 'teal', type: 'color' }, bad: { value: '12px', type: 'color' } },
        $themes: [{ name: 'Day', selectedTokenSets: { core: 'enabled' } }],
      });
      assert.match(report, /Left out: "bad" is not a valid color/);
      assert.equal(await accent(), 'rgb(0, 128, 128)');
    });

    it('reads a resolver with the files that are chosen beside it', async () => {
      const contexts = { light: [], dark: [{ $ref: './modes/night.json' }] };
      const resolutionOrder = [{ type: 'modifier', name: 'mode', contexts }];
      assert.match(await importFile('ds.json', { resolutionOrder }), /not among.*night\.json/);
      await writeFile(join(folder, 'night.json'), '{"accent": {"$value": "teal"}}');
      await (
        await page.$('#import-file')
      ).uploadFile(join(folder, 'night.json'), join(folder, 'ds.json'));
      await page.waitForSelector('#import-report:not(:empty)');
      await chooseTheme('imported-dark-ds');
      assert.equal(await accent(), 'rgb(0, 128, 128)');
      assert.equal(await styleOf('#preview', 'colorScheme'), 'dark');
    });

    it('reads UTF-8 and UTF-16, with or without a byte order mark', async () => {
      const encoders = {
        utf8: (text) => Buffer.from(text),
        little: (text) => Buffer.from(text, 'utf16le'),
        big: (text) => Buffer.from(text, 'utf16le').swap16(),
      };
      for (const [encoding, encode] of Object.entries(encoders)) {
        for (const mark of ['', '\ufeff']) {
          const name = `crème-${encoding}-${mark.length}`;
          await importFile(
            'coded.json',
            encode(mark + JSON.stringify({ [name]: { accent: 'teal' } })),
          );
          assert.equal(await page.$eval('#preview', (provider) => provider.resolvedTheme), name);
          assert.equal(await accent(), 'rgb(0, 128, 128)');
        }
      }
    });

    it('says what it leaves out, and fetches nothing that the file names', async () => {
      const report = await importFile('mixed.json', {
        vars: { accent: 'teal', radius: 'round', muted: 'red;}' },
        fonts: { Absent: 'absent.woff2' },
        preloadImages: ['absent.png'],
      });
      assert.match(report, /Left out: Token "muted".*Token "radius": "round" is not a length/);
      assert.match(report, /Not kept: fonts, preloadImages/);
      assert.equal(await accent(), 'rgb(0, 128, 128)');
    });

    it('takes thousands of tokens, and lists them all on request', async () => {
      const tokens = Array.from({ length: 5000 }, (_, index) => [`shade-${index}`, '#123456']);
      assert.match(await importFile('many.json', Object.fromEntries(tokens)), /and 4988 more/);
      await page.click('#import-report .more');
      assert.match(await textOf('#import-report'), /--shade-4999/);
      assert.equal(await textOf('#preview-error'), '');
    });

    it('takes a dropped file', async () => {
      await page.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['{"accent": "teal"}'], 'dropped.json'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      });
      assert.match(await importOutcome(), /Imported dropped.json/);
      assert.equal(await accent(), 'rgb(0, 128, 128)');
    });

    it('takes a pasted stylesheet, in its box or anywhere on the page', async () => {
      await openTab('import');
      await fill('#import-text', ':root { --primary: 0 100% 25% } .dark { --primary: teal }');
      await page.click('#import-pasted');
      assert.match(await importOutcome(), /Imported Pasted/);
      assert.equal(await accent(), 'rgb(128, 0, 0)');
      await chooseTheme('imported-dark-pasted');
      assert.equal(await accent(), 'rgb(0, 128, 128)');

      await page.evaluate(() => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text', '--accent: navy;');
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      });
      await importOutcome();
      assert.equal(await accent(), 'rgb(0, 0, 128)');
    });

    it('reads stylesheets, plain values, registries and the Design Tokens plugin', async () => {
      const item = (_, n) => ({
        name: `t${n}`,
        cssVars: { light: { primary: `rgb(0, 0, ${n + 4})` } },
      });
      for (const [name, contents, blue] of [
        ['globals.css', ':root { --primary: #000001 }', 1],
        ['plain.json', { colors: { primary: '#000002' } }, 2],
        [
          'plugin.json',
          { color: { primary: { type: 'color', value: '#000003ff', blendMode: 'normal' } } },
          3,
        ],
        ['registry.json', { items: Array.from({ length: 50 }, item) }, 4],
      ]) {
        assert.match(await importFile(name, contents), /as design tokens/);
        assert.equal(await accent(), `rgb(0, 0, ${blue})`);
      }
      assert.match(await textOf('#import-warnings'), /has 50 themes.*first 48/);
      assert.match(await importFile('grey.json', { grey: { 900: '#123' } }), /--grey-900/);
    });

    it("does not take a theme for a design tool's file by the names of its tokens", async () => {
      const outcome = await importFile('own.json', { accent: 'navy', items: '4', document: 'red' });
      assert.doesNotMatch(outcome, /as design tokens/);
      assert.equal(await accent(), 'rgb(0, 0, 128)');
    });

    it('keeps named themes apart, though a token looks like a step of a scale or like channels', async () => {
      const tokens = { accent: 'navy', '2xl': '24px', ring: '0 0% 0%' };
      assert.match(await importFile('two.json', { sea: tokens, sand: tokens }), /as named themes/);
    });

    it('says that it does not show the axes of a themes file', async () => {
      const axes = { density: { values: { compact: { gap: '4px' } } } };
      await importFile('axes.json', { themes: { sea: { accent: 'navy' } }, axes });
      assert.match(await textOf('#import-warnings'), /has axes/);
    });

    it('reads a folder whose $themes.json is empty', async () => {
      const files = {
        $themes: [],
        $metadata: { tokenSetOrder: ['light', 'dark'] },
        light: { accent: { value: 'navy' } },
        dark: { accent: { value: 'teal' } },
      };
      const pathOf = (name) => join(folder, `${name}.json`);
      for (const [name, json] of Object.entries(files))
        await writeFile(pathOf(name), JSON.stringify(json));
      await openTab('import');
      await (await page.$('#import-file')).uploadFile(...Object.keys(files).map(pathOf));
      await importOutcome();
      await chooseTheme('imported-dark-themes');
      assert.equal(await accent(), 'rgb(0, 128, 128)');
    });

    it("shows a file's warnings beside its preview, and cures bare sizes in one click", async () => {
      const $type = 'number';
      await importFile('figma.json', {
        accent: { $value: 'teal' },
        'on-accent': { $value: 'white' },
        bad: { $type, $value: 'many' },
        button: { radius: { $type, $value: 12 } },
        '<b id="injected">gap': { $type, $value: 4 },
      });
      assert.match(
        await textOf('.stage #import-warnings'),
        /no unit: "button.radius", "<b id=.*1 token is left out/,
      );
      assert.equal(await page.$('#injected'), null);
      assert.deepEqual(await violations(), []);
      await chooseTheme('harbour');
      assert.equal(await textOf('#import-warnings'), '');
      await chooseTheme('imported-figma');
      await page.click('#import-warnings button');
      await importOutcome();
      assert.equal(await styleOf(BUTTON, 'borderRadius'), '12px');
      assert.doesNotMatch(await textOf('#import-warnings'), /no unit/);
    });

    it('explains a file that it cannot use, and keeps the theme', async () => {
      for (const [contents, reason] of [
        ['', /is empty/],
        ['{}', /has no tokens/],
        ['[1]', /must hold a JSON object/],
        ["{ accent: 'red' }", /JSON5/],
        [{ collections: [{ modes: [] }] }, /dump of Figma variables/],
        ['{\n  "accent": "red",\n}', /trailing comma \(line 2/],
        [Buffer.from([0x89, 0x50, 0x4e, 0x47]), /not UTF-8 or UTF-16/],
        [' '.repeat(6_000_000), /larger than 5 MB/],
        [{ accent: { $value: '{nowhere}' } }, /nowhere.*merge the files/],
        [{ themes: { a: { extends: 'b' } } }, /No theme "b"/],
        [{ themes: { a: 1 } }, /"a" must be an object/],
        [{ system: { accent: 'red' } }, /cannot be named "system"/],
      ]) {
        await importFile('bad.json', contents);
        assert.match(await textOf('#import-error'), reason);
        assert.equal(await accent(), HARBOUR_ACCENT);
      }
    });
  });

  describe('export', () => {
    const MARKUP = `"'></title></script></style><!--<script><b id="injected">&amp;$&`;
    const QUOTED = JSON.stringify(MARKUP);

    async function useMarkupEverywhere() {
      await importFile('odd.json', { [MARKUP]: { accent: 'teal', note: QUOTED, [MARKUP]: 1 } });
      await addCss(`h2::before { content: var(--note) } h2::after { content: ${QUOTED} }`);
      assert.equal(await page.$('#injected'), null);
    }

    it('gives a snippet that looks like the preview, with no address in it', async () => {
      const looks = (provider) =>
        [...provider.querySelectorAll('.app, .app *')].map((node) => {
          const { color, backgroundColor, borderRadius, fontFamily, display } =
            getComputedStyle(node);
          return [color, backgroundColor, borderRadius, fontFamily, display].join();
        });
      await chooseTheme('midnight');
      await fill('#token-accent', '#ffaa00');
      await addCss('td { color: var(--danger) }');
      const expected = await page.$eval('#preview', looks);
      await openSnippet();
      assert.doesNotMatch(routes['/site/page.html'], /\/\//);
      assert.equal(await styleOf('.button', 'backgroundColor'), 'rgb(255, 170, 0)');
      assert.deepEqual(await page.$eval('theme-provider', looks), expected);
    });

    it('keeps text as text in the snippet', async () => {
      await useMarkupEverywhere();
      await openSnippet();
      assert.equal(await page.$('#injected'), null);
      assert.equal(await page.title(), MARKUP);
      assert.equal(await styleOf('.button', 'backgroundColor'), 'rgb(0, 128, 128)');
      const contents = await page.$eval('h2', (node) =>
        ['::before', '::after'].map((part) => getComputedStyle(node, part).content),
      );
      assert.deepEqual(contents, [QUOTED, QUOTED]);
    });

    it('gives JSON that imports back the same', async () => {
      await fill('#token-border', 'var(--accent-alpha_tertiary)');
      await useMarkupEverywhere();
      assert.deepEqual(JSON.parse(await exported('json')), {
        themes: { [MARKUP]: { config: { label: MARKUP }, vars: { accent: 'teal', note: QUOTED } } },
      });
      const all = await exported('all');
      await openStudio();
      assert.match(await importFile('again.json', all), /in place of the theme of that name/);
      assert.deepEqual(JSON.parse(await exported('all')), JSON.parse(all));
    });

    it('copies and downloads what it shows', async () => {
      const shown = await exported('json');
      await browser
        .defaultBrowserContext()
        .overridePermissions(server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      await page.click('#copy');
      await page.waitForSelector('#export-status:not(:empty)');
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), shown);

      const session = await browser.target().createCDPSession();
      await session.send('Browser.setDownloadBehavior', {
        behavior: 'allow',
        downloadPath: folder,
        eventsEnabled: true,
      });
      const ended = new Promise((resolve) =>
        session.on('Browser.downloadProgress', ({ state }) => state === 'inProgress' || resolve()),
      );
      await page.click('#download');
      await ended;
      assert.equal(await readFile(join(folder, 'harbour.json'), 'utf8'), shown);
    });
  });

  describe('the page', () => {
    it('links to the other examples', async () => {
      assert.deepEqual(
        await page.$$eval('nav a', (links) => links.map((link) => link.getAttribute('href'))),
        [
          'presets/',
          'script-tag.html',
          'dark-mode.html',
          'nesting.html',
          'axes.html',
          'libraries/',
          'isolate/',
          'expressions.html',
          'palette.html',
        ],
      );
    });

    it('works by keyboard', async () => {
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      await page.focus('nav a:last-child');
      await press('Tab');
      assert.equal(await focusedId(), 'brand-picker');
      await press('Tab', 'Tab', 'Tab', 'ArrowRight');
      assert.equal(await accent(), rgb(THEMES.midnight.vars.accent));
      await press('Tab', 'Tab', 'Tab', 'Tab');
      assert.equal(await focusedId(), 'tokens-tab');
      await press('ArrowLeft');
      assert.match(await textOf('#export-panel:not([hidden])'), /theme="midnight"/);
      await press('Home', 'ArrowRight', 'Tab', 'Tab');
      assert.equal(await focusedId(), 'stylesheet');
      await press('Tab');
      assert.notEqual(await focusedId(), 'stylesheet');
    });

    for (const width of [1360, 320]) {
      it(`fits and passes axe in each tab at ${width} px, errors showing`, async () => {
        await page.setViewport({ width, height: 740 });
        await importFile('long.json', {
          ['long'.repeat(30)]: { ...THEMES.paper.vars, ['name'.repeat(30)]: 1 },
        });
        await fill('#token-muted', 'banana');
        await fill('#brand-color', 'banana');
        await fill('#stylesheet', 'a { color red }');
        for (const tab of TABS) {
          await openTab(tab);
          await page.evaluate(() => scrollTo(0, 0));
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
