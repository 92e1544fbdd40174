// npm run bench -- [case or browser ...], e.g. `npm run bench -- token chromium`
import { cpus } from 'node:os';
import { startServer } from '../demo/static-server.js';
import { launchChromium, launchFirefox } from '../test/support/browsers.js';
import { browserCases, pageOpener, routes } from './browser.js';
import { compileAndRender } from './compile.js';
import { afterChurn, growthInNode, growthNearLimits, growthOfProviders } from './growth.js';

const BROWSERS = { chromium: launchChromium, firefox: launchFirefox };
const MAX_GROWTH = 12;

const asked = process.argv.slice(2);
const askedCases = asked.filter((word) => !(word in BROWSERS));
const askedBrowsers = asked.filter((word) => word in BROWSERS);
const wants = (name) => !askedCases.length || askedCases.includes(name);
const ms = (time) => `${Number(time.toPrecision(3))} ms`;
const verdict = (isMet, target) => ` (target ${target}: ${isMet ? 'met' : 'MISSED'})`;

function printComparison({ name, times: { ours, ...peers }, targets }) {
  console.log(`  ${name}: ${ms(ours)}`);
  for (const [peer, time] of Object.entries(peers)) {
    const target = targets[peer] ? verdict(time / ours >= targets[peer], `${targets[peer]}x`) : '';
    console.log(`    ${peer} ${ms(time)}, ratio ${(time / ours).toFixed(2)}${target}`);
  }
}

function printGrowth({ name, small, large, memory }) {
  const ratios = `time ${(large / small).toFixed(1)}x${memory ? `, memory ${memory.toFixed(1)}x` : ''}`;
  const isMet = Math.max(large / small, memory) <= MAX_GROWTH;
  console.log(
    `  ${name}: ${ms(small)} to ${ms(large)}, ${ratios}${verdict(isMet, `${MAX_GROWTH}x`)}`,
  );
}

function printChurn(kind, { before, after }) {
  const kilobytes = ({ heap }) => Math.round(heap / 1024);
  console.log(
    `  10,000 ${kind}: sheets ${before.sheets} to ${after.sheets}, listeners ${before.listeners} to ` +
      `${after.listeners}, heap ${kilobytes(before)} to ${kilobytes(after)} KB`,
  );
}

console.log(
  `${cpus().length} x ${cpus()[0].model}. Medians; a ratio is the peer's time over ours.`,
);
console.log(`Node ${process.version}`);
if (wants('compile')) for await (const result of compileAndRender()) printComparison(result);
if (wants('growth')) for await (const result of growthInNode()) printGrowth(result);
if (wants('limits')) for await (const result of growthNearLimits()) printGrowth(result);

const server = await startServer({ routes });
for (const name of askedBrowsers.length ? askedBrowsers : Object.keys(BROWSERS)) {
  const browser = await BROWSERS[name]();
  try {
    console.log(await browser.version());
    const open = pageOpener(browser, server.origin);
    for (const [key, run] of Object.entries(browserCases))
      if (wants(key)) printComparison(await run(open));
    // Only Chromium tells the size of a page's heap.
    if (name !== 'chromium') continue;
    if (wants('growth')) printGrowth(await growthOfProviders(open));
    for (const kind of wants('churn') ? ['changes', 'mounts'] : [])
      printChurn(kind, await afterChurn(open, kind));
  } finally {
    await browser.close();
  }
}
server.close();
