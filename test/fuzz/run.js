// npm run fuzz -- [--seconds 60] [--seed 1] [--browser chromium|firefox]
import { parseArgs } from 'node:util';
import { runInThisContext } from 'node:vm';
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

/** A script that defines `round`, which tries each of a file's properties. */
async function roundScript(file) {
  const contents = `import fc from 'fast-check';
    import { runsFor } from './inputs.js';
    import { properties } from '${file}';
    globalThis.round = async (seed) => {
      const results = [];
      for (const [name, property] of Object.entries(properties)) {
        const result = await fc.check(property, { seed, numRuns: runsFor(name, ${RUNS_PER_ROUND}) });
        results.push({ name, runs: result.numRuns, finding: result.failed && fc.stringify(result.counterexample) + ' ' + result.errorInstance });
      }
      return results;
    };`;
  const stdin = { resolveDir: import.meta.dirname, contents };
  return (await build({ stdin, bundle: true, write: false })).outputFiles[0].text;
}

runInThisContext(await roundScript('./growth.js'));
const browser = await (values.browser === 'firefox' ? launchFirefox() : launchChromium());
const page = await browser.newPage();
await page.setContent('<!doctype html><body>');
await page.addScriptTag({ content: await roundScript('./properties.js') });

console.log(`Fuzzing for ${values.seconds} s from seed ${values.seed}`);
const findings = new Set();
const end = Date.now() + values.seconds * 1000;
let inputs = 0;
for (let seed = Number(values.seed); Date.now() < end; seed++) {
  const results = [...(await page.evaluate(`round(${seed})`)), ...(await globalThis.round(seed))];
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
