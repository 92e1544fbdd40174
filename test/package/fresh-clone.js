// What a newcomer runs first: `npm test` in a new clone, on a machine that has no browser.
import assert from 'node:assert/strict';
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { packagedChromium } from '../support/packaged-chromium.js';

/** One for each way to start Chromium. The other files need nothing more from a new clone. */
const TEST_FILES = ['test/migration.test.js', 'test/package/exports.node.js'];

function newFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'fresh-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Fills `folder` with links to every program on the path but the browsers. */
function linkAllButBrowsers(folder) {
  const linked = new Set();
  const sources = process.env.PATH.split(delimiter).filter(
    (source) => existsSync(source) && !source.includes('node_modules'),
  );
  for (const source of sources) {
    for (const name of readdirSync(source)) {
      if (linked.has(name) || /chrom|firefox|webkit/i.test(name)) continue;
      symlinkSync(join(source, name), join(folder, name));
      linked.add(name);
    }
  }
}

test('the packaged Chromium starts for those who ask while it is being unpacked', async (t) => {
  const folder = join(newFolder(t), 'chromium');
  const versions = [0, 300, 600, 1200].map(async (wait) => {
    await delay(wait);
    return promisify(execFile)(await packagedChromium(folder), ['--version']);
  });
  for (const { stdout } of await Promise.all(versions)) assert.match(stdout, /Chrom/);
});

test('npm test passes in a new clone with no browser, and prints nothing like an error', (t) => {
  const folder = newFolder(t);
  const [clone, programs, temporary] = ['clone', 'bin', 'tmp'].map((name) => join(folder, name));
  for (const each of [programs, temporary]) mkdirSync(each);
  linkAllButBrowsers(programs);
  execFileSync('git', ['clone', '--quiet', '.', clone]);
  const { status, output } = spawnSync('npm', ['test', '--', ...TEST_FILES], {
    cwd: clone,
    env: {
      ...process.env,
      PATH: programs,
      TMPDIR: temporary,
      CHROME_PATH: undefined,
      // With this, the tests inside would report to this runner and not by themselves.
      NODE_TEST_CONTEXT: undefined,
    },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const printed = output.join('');
  assert.equal(status, 0, printed);
  assert.doesNotMatch(printed, /UNMET|npm error/);
  assert.ok(existsSync(join(clone, 'node_modules/.cache/chromium')), 'no other browser was used');
});
