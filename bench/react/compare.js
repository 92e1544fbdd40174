import { execSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { median } from '../measure.js';

const SIDES = ['ours', 'our tag', 'styled-components', 'Fluent UI', 'React alone'];
const WIDGETS = 200;
const ROUNDS = 9;

function bundlePeers() {
  const cwd = import.meta.dirname;
  execSync('npm ls --silent || npm ci --include=dev --ignore-scripts', { cwd });
  const options = { bundle: true, minify: true, globalName: 'peers', write: false };
  return buildSync({ entryPoints: [`${cwd}/peers.js`], ...options }).outputFiles[0].text;
}

async function onFreshPage(browser, script, ...args) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: script });
  const times = await page.evaluate((args) => window.peers.mountAndSwitch(...args), args);
  await page.close();
  return times;
}

export async function* compareInReact(browser) {
  const script = bundlePeers();
  for (const themeCount of [1, WIDGETS]) {
    const results = SIDES.map((side) => [side, []]);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [side, list] of results)
        list.push(await onFreshPage(browser, script, side, WIDGETS, themeCount));
    }
    for (const step of ['mount', 'switch']) {
      const medians = results.map(([side, list]) => [
        side,
        median(list.map((times) => times[step])),
      ]);
      yield {
        name: `In React, ${step} ${WIDGETS} widgets of ${themeCount} themes`,
        times: Object.fromEntries(medians),
        base: 'ours',
      };
    }
  }
}
