import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';

const PROJECT = new URL('../../..', import.meta.url);
const { name, exports } = JSON.parse(await readFile(new URL('package.json', PROJECT), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => name + path.slice(1));
const DOM_GLOBALS = [
  'window',
  'self',
  'document',
  'location',
  'navigator',
  'localStorage',
  'matchMedia',
  'CSS',
  'MutationObserver',
  'requestAnimationFrame',
];

/** Runs `code` in a new process, and gives the DOM globals that it read or wrote. */
async function touchedBy(code, setup = '') {
  const program = `
    ${setup};
    const touched = new Set();
    for (const name of ${JSON.stringify(DOM_GLOBALS)}) {
      const note = () => void touched.add(name);
      Object.defineProperty(globalThis, name, { get: note, set: note });
    }
    ${code};
    console.log(JSON.stringify([...touched]));`;
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', program],
    { cwd: PROJECT },
  );
  assert.equal(stderr, '');
  return JSON.parse(stdout);
}

describe('in Node', () => {
  for (const entry of entries) {
    it(`importing ${entry} touches no DOM`, async () => {
      // The entries that register elements only look whether there is a document to do so for.
      const expected = [name, `${name}/editor`].includes(entry) ? ['document'] : [];
      // Vue itself looks for one.
      const setup = entry.endsWith('/vue') ? "await import('vue')" : '';
      assert.deepEqual(await touchedBy(`await import('${entry}')`, setup), expected);
    });
  }

  it('rendering touches no DOM', async () => {
    const code = `const { renderTheme, themeScript } = await import('${name}/server');
      renderTheme({ css: 'p { color: var(--foreground) }', storageKey: 'theme' });
      themeScript({ storageKey: 'theme' })`;
    assert.deepEqual(await touchedBy(code), []);
  });

  it('even a guarded look at the DOM would be noticed', async () => {
    assert.deepEqual(await touchedBy('typeof document'), ['document']);
  });
});
