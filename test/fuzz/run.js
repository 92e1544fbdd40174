// npm run fuzz -- [--seconds 60] [--seed 1] [--browser chromium|firefox]
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchChromium, launchFirefox } from '../support/browsers.js';

const RUNS_PER_ROUND = 1000;

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    browser: { type: 'string', default: 'chromium' },
  },
});

const { outputFiles } = await build({
  stdin: {
    resolveDir: import.meta.dirname,
    contents: `import fc from 'fast-check';
      import { properties } from './properties.js';
      window.round = (options) => Object.entries(properties).map(([name, property]) => {
        const result = fc.check(property, options);
        return { name, runs: result.numRuns, finding: result.failed && fc.stringify(result.counterexample) + ' ' + result.errorInstance };
      });`,
  },
  bundle: true,
  write: false,
});

const browser = await (values.browser === 'firefox' ? launchFirefox() : launchChromium());
const page = await browser.newPage();
await page.setContent('<!doctype html><body>');
await page.addScriptTag({ content: outputFiles[0].text });

console.log(`Fuzzing for ${values.seconds} s from seed ${values.seed}`);
const findings = new Set();
const end = Date.now() + values.seconds * 1000;
let inputs = 0;
for (let seed = Number(values.seed); Date.now() < end; seed++) {
  const results = await page.evaluate((options) => window.round(options), {
    seed,
    numRuns: RUNS_PER_ROUND,
  });
  for (const { name, runs, finding } of results) {
    inputs += runs;
    if (finding && !findings.has(finding))
      console.log(`Seed ${seed}, against "${name}": ${finding}`);
    if (finding) findings.add(finding);
  }
}
await browser.close();
console.log(`${inputs} inputs, ${findings.size} findings`);
process.exitCode = findings.size ? 1 : 0;
