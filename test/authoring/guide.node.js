import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { launchChromium } from '../support/browsers.js';

test("the guide's first example themes a button, and logs what it says", async (t) => {
  const [, contents] = /```js\n([^]*?)```/.exec(readFileSync('docs/customer-themes.md', 'utf8'));
  const stdin = { contents, resolveDir: process.cwd() };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.setContent('<theme-provider theme="dark"><button></button></theme-provider>');
  await page.addScriptTag({ content: text });
  const looks = await page.$eval('theme-provider', async (provider) => {
    await provider.ready;
    const { backgroundColor, borderRadius } = getComputedStyle(provider.firstChild);
    return [backgroundColor, borderRadius];
  });
  assert.deepEqual(looks, ['rgb(255, 204, 0)', '8px']);
  assert.deepEqual(logged, contents.match(/(?<=\/\/ ).*/g));
});
