import { execSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { perBuild } from '../builds.js';
import { median } from '../measure.js';

const OURS = ['ours', 'our tag'];
const PEERS = ['styled-components', 'Fluent UI', 'React alone'];
const WIDGETS = 200;
const ROUNDS = 9;

function bundlePeers(dist) {
  const cwd = import.meta.dirname;
  execSync('npm ls --silent || npm ci --include=dev --ignore-scripts', { cwd });
  const alias = { entries: `./${dist}/entries` };
  const options = { alias, bundle: true, minify: true, globalName: 'peers', write: false };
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
  const withPeers = bundlePeers('dist');
  const sides = [
    ...OURS.flatMap((widget) => perBuild(widget, (dist) => [bundlePeers(dist), widget])),
    ...PEERS.map((widget) => [widget, [withPeers, widget]]),
  ];
  for (const themeCount of [1, WIDGETS]) {
    const results = sides.map(([side, setup]) => [side, [], setup]);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [, list, [script, widget]] of results)
        list.push(await onFreshPage(browser, script, widget, WIDGETS, themeCount));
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
