import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { BRAND, CLEAR, TEAL } from '../colors.js';
import {
  expectStyles,
  importInNode,
  INSTALLED_IN,
  logsAsPromised,
  newFolder,
  open,
  openPart,
  run,
} from '../reader.js';
import { codeIn } from '../samples.js';

const on = (html) => (js) => run(js, { html });

const withThemes = (json, options) =>
  openPart(
    `<theme-provider><script type="application/json">${json}</script><theme-switcher mode="menu"></theme-switcher></theme-provider>`,
    options,
  );

const providerState = ({ page }) =>
  page.$eval('theme-provider', (provider) =>
    provider.ready.then(() => [provider.resolvedTheme, provider.tokens.ink]),
  );

/** Runs CSS through the PostCSS configuration on the page about palettes. */
async function withPalette(css, config = codeIn('docs/reference/plugins.md', 'With PostCSS')[0]) {
  const { plugins } = (await importInNode(config)).default;
  return `<style>${(await postcss(plugins).process(css, { from: undefined })).css}</style>`;
}

/** A folder that has the package in its node_modules, since Sass looks nowhere else. */
function withPackage() {
  if (INSTALLED_IN) return INSTALLED_IN;
  const folder = newFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules/theme-provider-element'), 'junction');
  return folder;
}

export default {
  'docs/reference/themable-css.md': {
    '`ThemeStyler`': expectStyles(on('<p id="widget"><a></a></p>'), 'a', 'color', TEAL),
  },

  'docs/reference/provider.md': {
    '`<theme-provider>` and `<theme-switcher>`': expectStyles(run, 'a', 'color', TEAL),
    async '`<theme-switcher>`'(html) {
      const { page, style } = await open(html);
      await page.click('theme-switcher');
      assert.equal(await style('html', 'colorScheme'), 'dark');
    },
    async Styling(css) {
      const { page, settled } = await openPart(
        `<style>${css}</style><theme-provider><theme-switcher mode="menu">`,
      );
      await settled();
      const backgroundOf = (part) =>
        page.$eval(
          `theme-switcher >>> [part~=${part}]`,
          (each) => getComputedStyle(each).backgroundColor,
        );
      assert.equal(await backgroundOf('button'), CLEAR);
      assert.notEqual(await backgroundOf('menu'), CLEAR);
    },
    async Icons(json) {
      const { page, settled } = await withThemes(json);
      await settled();
      assert.ok(await page.$('theme-switcher >>> circle[r="3"]'));
    },
  },

  'docs/reference/named-themes.md': {
    async 'Named themes'(short, long) {
      assert.deepEqual(await providerState(await withThemes(short)), ['light', '#111']);
      assert.deepEqual(
        await providerState(await withThemes(long, { scheme: 'dark', intended: /Could not load/ })),
        ['deep_sea', '#def'],
      );
    },
  },

  'docs/reference/errors.md': {
    async 'Errors and limits'(js) {
      const opened = await run(js, { html: '<theme-provider></theme-provider>' });
      assert.equal((await providerState(opened))[0], 'light');
    },
  },

  'docs/reference/colors.md': {
    '`fill`: keep the exact colour': logsAsPromised,
    '`neutral`: tint the greys': logsAsPromised,
    '`contrast`: make text stronger': logsAsPromised,
    'The colour functions': logsAsPromised,
  },

  'docs/reference/untrusted-themes.md': { 'Untrusted themes': logsAsPromised },

  'docs/guides/customer-themes.md': {
    "Start from a designer's export": expectStyles(
      on('<theme-provider><button>'),
      'button',
      'backgroundColor',
      BRAND,
    ),
  },

  'docs/reference/plugins.md': {
    Expressions: expectStyles(open, 'button', 'backgroundColor', 'rgb(11, 114, 133)'),
    'Custom functions': expectStyles(run, 'button', 'padding', '8px'),
    "The page's own stylesheets": expectStyles(
      on('<style>p { /*![shop.colors.brand]*/ color: red }</style><p></p>'),
      'p',
      'color',
      'rgb(17, 34, 51)',
    ),
    Palettes: expectStyles(open, 'button', 'color', BRAND),
    async 'With PostCSS'(config) {
      const { styles } = await open(
        `${await withPalette('p { color: themify(ink, 0.5) }', config)}<p></p><p class="dark"></p>`,
      );
      assert.deepEqual(await styles('p', 'color'), [
        'rgba(16, 32, 48, 0.5)',
        'rgba(224, 232, 240, 0.5)',
      ]);
    },
    async 'With Sass'(scss) {
      const { compileString, NodePackageImporter } = await import('sass');
      const { css } = compileString(scss, { importers: [new NodePackageImporter(withPackage())] });
      const { style } = await open(
        `${await withPalette(css)}<button class="ink-background-color"></button>`,
      );
      assert.equal(await style('button', 'borderColor'), 'rgba(16, 32, 48, 0.2)');
      assert.equal(await style('button', 'backgroundColor'), 'rgb(16, 32, 48)');
    },
    async 'Replacing colours at run time'(js) {
      const { style } = await run(js, {
        html: `${await withPalette('p { color: themify(ink) }')}<p></p>`,
      });
      assert.equal(await style('p', 'color'), BRAND);
    },
    async 'The fallback JSON'(json) {
      const [js] = codeIn('docs/reference/plugins.md', 'Replacing colours at run time');
      const oldBrowser = 'CSS.supports = () => false;';
      const { style } = await run(oldBrowser + js.replace('null', "'fallback.json'"), {
        html: '<a></a>',
        files: { '/fallback.json': json, '/dots.svg': '' },
      });
      assert.equal(await style('a', 'backgroundColor'), 'rgba(194, 24, 91, 0.5)');
    },
  },
};
