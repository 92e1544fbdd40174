import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { buildSync } from 'esbuild';
import { startServer } from '../demo/static-server.js';
import { launchChromium } from './support/browsers.js';

const samples = [...readFileSync('README.md', 'utf8').matchAll(/^```\w*\n([^]*?)^```/gm)].map(
  ([, code]) => code,
);
const routes = {};
const server = await startServer({ routes });
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

async function open(html) {
  routes['/sample'] = `<!doctype html>${html}`;
  const page = await browser.newPage();
  await page.goto(`${server.origin}/sample`);
  const style = (selector, name) =>
    page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);
  return { page, style };
}

/** One for each sample, in order. */
const checks = {
  async 'the first example'(html) {
    const { style } = await open(html);
    assert.equal(await style('theme-provider', 'borderLeftColor'), 'rgb(194, 24, 91)');
    assert.equal(await style('theme-provider button', 'backgroundColor'), 'rgb(194, 24, 91)');
    assert.notEqual(await style('body > button', 'backgroundColor'), 'rgb(194, 24, 91)');
  },

  // These run this very test, so they are only checked to exist.
  'the commands'(lines) {
    const { scripts } = JSON.parse(readFileSync('package.json'));
    assert.deepEqual(
      [...lines.matchAll(/^npm (\w+)/gm)].map(([, name]) => name in scripts),
      [true, true],
    );
  },

  async 'dark mode'(html) {
    const { page, style } = await open(html);
    assert.equal(await style('html', 'backgroundColor'), 'rgb(255, 255, 255)');
    assert.equal(await style('p', 'color'), 'rgb(238, 238, 238)');
    await page.click('theme-switcher');
    await page.reload();
    assert.equal(await style('html', 'backgroundColor'), 'rgb(34, 34, 34)');
  },

  async 'the element from code'(contents) {
    const stdin = { contents: `${contents};document.title = 'done'`, resolveDir: process.cwd() };
    routes['/sample.js'] = buildSync({
      stdin,
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
    const { page, style } = await open(
      '<theme-provider><a></a></theme-provider><script type="module" src="sample.js"></script>',
    );
    await page.waitForFunction(() => document.title === 'done');
    assert.equal(await style('a', 'color'), 'rgb(0, 128, 128)');
  },

  'the core in Node'(input) {
    const output = execFileSync(process.execPath, ['--input-type=module'], {
      input,
      encoding: 'utf8',
    });
    assert.equal(output, input.split('// ').at(-1));
  },
};

test('every sample in the README has a check', () =>
  assert.equal(samples.length, Object.keys(checks).length));

Object.entries(checks).forEach(([name, check], index) =>
  test(`README: ${name}`, () => check(samples[index])),
);

test('links between the pages lead somewhere', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((file) => file.endsWith('.md'))
      .map((file) => `docs/${file}`),
  ];
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+\.(?:md|png))[)#]/g)].map(([, path]) =>
      join(dirname(page), path),
    ),
  );
  assert.ok(targets.length > pages.length);
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
});
