// A site with no bundler, after its one command.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { BRAND, DARK_BOOTSTRAP, WHITE } from '../docs/colors.js';
import { serve, visit } from '../docs/reader.js';
import { expectNoLightFrame } from '../docs/reload.js';

const SITE = 'demo/bootstrap';

const read = (path) => readFileSync(`${SITE}/${path}`, 'utf8');
const html = read('index.html');
const linked = html.match(/(?<=(?:src|href)=")[^"]+\.(?:js|css)(?=")/g);
const files = Object.fromEntries(linked.map((path) => [`/${path}`, read(path)]));
const open = async (visitor) => visit(`${await serve({}, SITE)}/`, visitor);

it("gives the brand to Bootstrap and to the site's own CSS, which keeps its say", async () => {
  const { style, logs } = await open();
  assert.equal(await style('.btn-primary', 'backgroundColor'), BRAND);
  assert.equal(await style('a', 'color'), BRAND);
  assert.equal(await style('.offer', 'borderLeftColor'), BRAND);
  assert.equal(await style('body', 'fontFamily'), 'Georgia, serif');
  assert.deepEqual(logs, []);
});

it('follows the system until the visitor chooses, and then remembers', async () => {
  const { page, style, prefer, logs } = await open();
  const colors = async () => [
    await style('body', 'backgroundColor'),
    await style('.offer', 'backgroundColor'),
    await style('a', 'color'),
  ];
  const light = await colors();
  await prefer('dark');
  const dark = await colors();
  assert.deepEqual([light[0], dark[0]], [WHITE, DARK_BOOTSTRAP]);
  assert.equal(new Set([...light, ...dark]).size, 6);

  for (const [system, chosen] of [
    ['dark', light],
    ['light', dark],
  ]) {
    await prefer(system);
    await page.click('button');
    assert.deepEqual(await colors(), chosen);
    await page.reload();
    assert.deepEqual(await colors(), chosen);
  }
  assert.deepEqual(logs, []);
});

it('has no light frame when it loads over a slow line', () => expectNoLightFrame(html, files));
