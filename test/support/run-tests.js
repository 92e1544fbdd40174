// node test/support/run-tests.js suite ...: runs the suites side by side, then sums them up.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const names = process.argv.slice(2);

// Node 20's test runner takes no glob, and would also pick up the browser tests.
const inNode = (ending) => [
  '--test',
  '--test-reporter=spec',
  `--test-concurrency=${names.length > 1 ? 1 : 2}`,
  ...readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join('test', file)),
];

const IN_CHROMIUM = 'node_modules/@web/test-runner/dist/bin.js';

const SUITES = {
  chromium: [IN_CHROMIUM],
  libraries: [IN_CHROMIUM, '--files', 'test/libraries/*.test.js'],
  node: inNode('.node.js'),
  slow: inNode('.slow.js'),
};

/** The last figure that either runner printed for these words. */
function count(output, inBrowser, inNode) {
  const matches = [
    ...output.matchAll(new RegExp(`(\\d+) ${inBrowser}\\b(?! tests)|^ℹ ${inNode} (\\d+)`, 'gm')),
  ];
  return Number(matches.at(-1)?.slice(1).find(Boolean) ?? 0);
}

async function run(name) {
  console.log(`Running the ${name} tests…`);
  const child = spawn(process.execPath, SUITES[name], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  const output = stripVTControlCharacters(Buffer.concat(chunks).toString());
  const [passed, failed] = [count(output, 'passed', 'pass'), count(output, 'failed', 'fail')];
  const isGood = status === 0 && passed > 0;
  if (!isGood) console.log(output);
  return { name, passed, failed, isGood };
}

const results = await Promise.all(names.map(run));
for (const { name, passed, failed, isGood } of results)
  console.log(
    `${name}: ${passed} passed, ${failed} failed${isGood || failed ? '' : ', and did not finish'}`,
  );
process.exit(results.every(({ isGood }) => isGood) ? 0 : 1);
