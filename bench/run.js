// npm run bench -- [case or browser ...] [--against=commit], e.g. `npm run bench -- themes chromium`
import { cpus } from 'node:os';
import { startServer } from '../demo/static-server.js';
import { launchChromium, launchFirefox } from '../test/support/browsers.js';
import { benchBrand } from './brand.js';
import { browserCases, pageOpener, routes } from './browser.js';
import { commandBesidePostcss, growthOfCommand } from './command.js';
import { compileAndRender } from './compile.js';
import { firstFrame } from './first-frame.js';
import {
  afterChurn,
  growthInNode,
  growthNearLimits,
  growthOfProviders,
  growthOfTheme,
  growthOfSums,
  growthOnServer,
} from './growth.js';
import { compareInNext } from './next/compare.js';
import { printServerSizes, renderAgain } from './server.js';

const BROWSERS = { chromium: launchChromium, firefox: launchFirefox };

const asked = process.argv.slice(2).filter((word) => !word.startsWith('--'));
const askedCases = asked.filter((word) => !(word in BROWSERS));
const askedBrowsers = asked.filter((word) => word in BROWSERS);
const wants = (name) => !askedCases.length || askedCases.includes(name);
const ms = (time) => `${Number(time.toPrecision(3))} ms`;

function printComparison({ name, times, base }) {
  console.log(`  ${name}`);
  for (const [side, time] of Object.entries(times))
    console.log(`    ${side}: ${ms(time)}, ${(time / times[base]).toFixed(2)}`);
}

function printGrowth({ name, small, large, memory }) {
  const ratios = `time ${(large / small).toFixed(1)}x${memory ? `, memory ${memory.toFixed(1)}x` : ''}`;
  console.log(`  ${name}: ${ms(small)} to ${ms(large)}, ${ratios}`);
}

function printChurn(kind, { before, after }) {
  const kilobytes = ({ heap }) => Math.round(heap / 1024);
  console.log(
    `  10,000 ${kind}: sheets ${before.sheets} to ${after.sheets}, listeners ${before.listeners} to ` +
      `${after.listeners}, heap ${kilobytes(before)} to ${kilobytes(after)} KB`,
  );
}

console.log(`${cpus().length} x ${cpus()[0].model}. Medians.`);
console.log(`Node ${process.version}`);
if (wants('compile')) printComparison(await compileAndRender());
if (wants('server')) {
  printServerSizes();
  printComparison(await renderAgain());
}
if (wants('command')) {
  printComparison(await commandBesidePostcss());
  for await (const result of growthOfCommand()) printGrowth(result);
}
if (wants('brand')) await benchBrand();
if (wants('growth')) for await (const result of growthInNode()) printGrowth(result);
if (wants('large')) for await (const result of growthOnServer()) printGrowth(result);
if (wants('sums')) for await (const result of growthOfSums()) printGrowth(result);
if (wants('limits')) for await (const result of growthNearLimits()) printGrowth(result);

const server = await startServer({ routes });
for (const name of askedBrowsers.length ? askedBrowsers : Object.keys(BROWSERS)) {
  const browser = await BROWSERS[name]();
  try {
    console.log(await browser.version());
    const open = pageOpener(browser, server.origin);
    for (const [key, run] of Object.entries(browserCases))
      if (wants(key)) for await (const result of run(open, browser)) printComparison(result);
    // Only Chromium tells the size of a page's heap, and can slow its CPU.
    if (name !== 'chromium') continue;
    if (wants('first-frame')) printComparison(await firstFrame(browser));
    if (wants('next')) printComparison(await compareInNext(browser));
    for (const contender of wants('growth') ? ['ours', 'native'] : [])
      printGrowth(await growthOfProviders(open, contender));
    for (const contender of wants('large') ? ['isolated', 'native'] : [])
      for await (const result of growthOfTheme(open, contender)) printGrowth(result);
    for (const kind of wants('churn') ? ['changes', 'mounts'] : [])
      printChurn(kind, await afterChurn(open, kind));
  } finally {
    await browser.close();
  }
}
server.close();
