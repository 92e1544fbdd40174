// node test/support/run-tests.js suite ... [file ...]
// Runs the suites side by side, then sums them up. If files are named, only those run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

function inBrowser(config, pattern) {
  const runner = ['node_modules/@web/test-runner/dist/bin.js', '--config', config];
  return {
    ending: '.test.js',
    argsFor(files = pattern && [pattern]) {
      return files ? [...runner, '--files', ...files] : runner;
    },
  };
}

// Node 20's test runner takes no glob, and would also pick up the browser tests.
const filesEndingIn = (ending) =>
  readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join('test', file));

const inNode = (ending) => ({
  ending,
  argsFor: (files = filesEndingIn(ending)) => [
    '--test',
    '--test-reporter=spec',
    `--test-concurrency=${names.length > 1 ? 1 : 2}`,
    ...files,
  ],
});

const SUITES = {
  chromium: inBrowser('web-test-runner.config.js'),
  libraries: inBrowser('web-test-runner.config.js', 'test/libraries/*.test.js'),
  firefox: inBrowser('test/support/firefox.config.js'),
  webkit: inBrowser('test/support/webkit.config.js'),
  node: inNode('.node.js'),
  slow: inNode('.slow.js'),
};

const names = process.argv.slice(2).filter((word) => word in SUITES);
const chosenFiles = process.argv.slice(2).filter((word) => !(word in SUITES));
const chosenFor = (name) => chosenFiles.filter((file) => file.endsWith(SUITES[name].ending));

for (const file of chosenFiles) {
  if (existsSync(file) && names.some((name) => chosenFor(name).includes(file))) continue;
  console.error(`${file} is not a test file of these suites: ${names.join(', ')}`);
  process.exit(1);
}

/** The last figure that either runner printed for these words. */
function count(output, inBrowser, inNode) {
  const matches = [
    ...output.matchAll(new RegExp(`(\\d+) ${inBrowser}\\b(?! tests)|^ℹ ${inNode} (\\d+)`, 'gm')),
  ];
  return Number(matches.at(-1)?.slice(1).find(Boolean) ?? 0);
}

async function run(name) {
  console.log(`Running the ${name} tests…`);
  const start = Date.now();
  const args = SUITES[name].argsFor(chosenFiles.length ? chosenFor(name) : undefined);
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
  const output = stripVTControlCharacters(Buffer.concat(chunks).toString());
  const [passed, failed] = [count(output, 'passed', 'pass'), count(output, 'failed', 'fail')];
  const isGood = status === 0 && passed > 0;
  if (!isGood) console.log(output);
  console.log(`The ${name} tests took ${Math.round((Date.now() - start) / 1000)} s.`);
  return { name, passed, failed, isGood };
}

const results = await Promise.all(
  names.filter((name) => !chosenFiles.length || chosenFor(name).length).map(run),
);
for (const { name, passed, failed, isGood } of results)
  console.log(
    `${name}: ${passed} passed, ${failed} failed${isGood || failed ? '' : ', and did not finish'}`,
  );
process.exit(results.every(({ isGood }) => isGood) ? 0 : 1);
