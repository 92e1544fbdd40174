import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';

const routes = { '/favicon.ico': '' };
const server = await startServer({ routes });
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

const samplesOn = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```\w*\n([^]*?)^```/gm)].map(([, code]) => code);

function bundle(contents, format) {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, format, write: false }).outputFiles[0].text;
}

/** Opens HTML with nothing stored. Gives `style(selector, name)`, with the page and its logs on it. */
async function open(html) {
  routes['/sample'] = `<!doctype html><body>${html}`;
  const page = await (await browser.createBrowserContext()).newPage();
  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  page.on('pageerror', (error) => logs.push(error.message));
  await page.goto(`${server.origin}/sample`);
  const style = (selector, name) =>
    page.$eval(
      selector,
      async (element, name) => {
        await Promise.all(
          [...document.querySelectorAll('theme-provider')].map(({ ready }) => ready),
        );
        return getComputedStyle(element)[name];
      },
      name,
    );
  return Object.assign(style, { page, logs });
}

function run(
  code,
  html = '<theme-provider theme="light"><a></a><button></button></theme-provider>',
) {
  routes['/sample.js'] = bundle(code, 'esm');
  return open(`${html}<script type="module" src="sample.js"></script>`);
}

async function darkMode(html) {
  const style = await open(html);
  assert.equal(await style('html', 'backgroundColor'), 'rgb(255, 255, 255)');
  await style.page.click('theme-switcher');
  await style.page.reload();
  assert.equal(await style('html', 'backgroundColor'), 'rgb(34, 34, 34)');
}

const expectStyle = (opener, selector, name, value) => async (sample) => {
  const style = await opener(sample);
  assert.equal(await style(selector, name), value);
  assert.deepEqual(style.logs, sample.match(/(?<=console\.log.*\/\/ ).*/g) ?? []);
};

/** For each page, a check for each of its first samples. */
const CHECKS = {
  'README.md': [
    darkMode,
    async (html) => {
      const style = await open(html);
      assert.equal(await style('theme-provider .card', 'backgroundColor'), 'rgb(33, 37, 41)');
      assert.equal(await style('body > .card', 'display'), 'block');
    },
    // These run this very test, so they are only checked to exist.
    (lines) => {
      const { scripts } = JSON.parse(readFileSync('package.json'));
      assert.deepEqual(
        [...lines.matchAll(/^npm (\w+)/gm)].map(([, name]) => name in scripts),
        [true, true],
      );
    },
    expectStyle(open, 'button', 'color', 'rgb(0, 0, 0)'),
    expectStyle(run, 'button', 'backgroundColor', 'rgb(194, 24, 91)'),
  ],
  'docs/dark-mode.md': [darkMode],
  'docs/libraries.md': [
    async (html) => {
      const style = await open(html);
      assert.equal(await style('.card', 'borderRadius'), '16px');
      await style.page.click('theme-switcher >>> button');
      assert.equal(await style('.card', 'backgroundColor'), 'rgb(33, 37, 41)');
    },
  ],
  'docs/embedding.md': [
    expectStyle(
      (html) => open(`<style>html{font-size:9px}</style>${html}`),
      'button',
      'paddingLeft',
      '16px',
    ),
    async (code) => {
      routes['/widget.js'] = bundle(code, 'iife');
      for (const [attribute, color] of [
        ['data-accent="#c2185b"', 'rgb(194, 24, 91)'],
        ['data-accent="url(/spy)"', 'rgb(11, 122, 92)'],
        ['', 'rgb(11, 122, 92)'],
      ]) {
        const style = await open(`<script src="widget.js" ${attribute}></script>`);
        assert.equal(await style('button', 'backgroundColor'), color);
      }
    },
  ],
  'docs/customer-themes.md': [expectStyle(run, 'button', 'borderRadius', '8px')],
  'docs/nesting.md': [
    async (html) => {
      const style = await open(html);
      const innermost = 'theme-provider theme-provider theme-provider p';
      assert.equal(await style('p', 'backgroundColor'), 'rgb(255, 255, 255)');
      assert.equal(await style(innermost, 'backgroundColor'), 'rgb(0, 0, 0)');
      assert.equal(await style(innermost, 'color'), 'rgb(255, 215, 0)');
    },
  ],
  'docs/provider.md': [expectStyle(run, 'a', 'color', 'rgb(0, 128, 128)')],
  'docs/theme-styler.md': [
    expectStyle(
      (code) => run(code, '<p id="widget"><a></a></p>'),
      'a',
      'color',
      'rgb(0, 128, 128)',
    ),
  ],
  'docs/migration.md': [
    expectStyle((code) => run(code, '<p id="app"><a></a></p>'), 'a', 'color', 'rgb(9, 94, 109)'),
  ],
  'docs/expressions.md': [expectStyle(open, 'button', 'backgroundColor', 'rgb(11, 114, 133)')],
  'docs/palettes.md': [expectStyle(open, 'button', 'color', 'rgb(194, 24, 91)')],
};

test('every sample in the README has a check', () =>
  assert.equal(samplesOn('README.md').length, CHECKS['README.md'].length));

for (const [page, checks] of Object.entries(CHECKS)) {
  checks.forEach((check, index) =>
    test(`${page}: sample ${index + 1}`, () => check(samplesOn(page)[index])),
  );
}
