import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { startServer } from '../../demo/static-server.js';
import { check, compare } from '../measure.js';

const cwd = import.meta.dirname;
const SIDES = ['ours', 'next-themes', 'none'];

function buildApp() {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const run = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8' });
  const tarball = run('npm', 'pack', '--silent', '--ignore-scripts', '../..')
    .trim()
    .split('\n')
    .pop();
  run('npm', 'ci', '--ignore-scripts');
  run('npm', 'install', '--no-save', '--ignore-scripts', `./${tarball}`);
  rmSync(`${cwd}/${tarball}`);
  run('npx', 'next', 'build');
}

function gzippedSizes(side) {
  const read = (path) => readFileSync(`${cwd}/out${path}`);
  const html = read(`/${side}.html`);
  const scripts = new Set(String(html).match(/\/_next\/static\/[^"\\]+\.js/g));
  const sizes = [...scripts].map((path) => gzipSync(read(path)).length);
  return { scripts: sizes.reduce((sum, size) => sum + size), html: gzipSync(html).length };
}

/** Runs in the page: from a click until the new colours are laid out. */
async function timeSwitch() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const colorOfLast = () => getComputedStyle(document.querySelector('section').lastChild).color;
  const before = colorOfLast();
  const changed = new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(document.documentElement, { attributeFilter: ['class'] });
  });
  const start = performance.now();
  document.querySelector('button').click();
  await changed;
  document.body.getBoundingClientRect();
  return { time: performance.now() - start, hasChanged: colorOfLast() !== before };
}

export async function compareInNext(browser) {
  buildApp();
  const none = gzippedSizes('none');
  for (const side of ['ours', 'next-themes']) {
    const { scripts, html } = gzippedSizes(side);
    console.log(
      `  ${side} adds to Next, gzipped: ${scripts - none.scripts} B of script, ${html - none.html} B of HTML`,
    );
  }
  const server = await startServer({ folder: 'bench/next/out' });
  const sides = {};
  const contexts = [];
  for (const side of SIDES) {
    // Apart, or each would follow the name that the other stores.
    const context = await browser.createBrowserContext();
    contexts.push(context);
    const page = await context.newPage();
    await page.goto(`${server.origin}/${side}.html`);
    await page.waitForFunction('window.isHydrated');
    sides[side] = async () => {
      await page.bringToFront();
      const { time, hasChanged } = await page.evaluate(timeSwitch);
      check(hasChanged, side);
      return time;
    };
  }
  const times = await compare(sides, { rounds: 101, warmUp: 10 });
  for (const context of contexts) await context.close();
  server.close();
  return { name: 'In Next, switch a page of 1,000 elements', times, base: 'next-themes' };
}
