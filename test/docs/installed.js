// Follows the manual from an empty folder. Apart from `npm test`, because it needs the network.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { codeIn } from './samples.js';

/** What the samples import, and VS Code's own completion. */
const PACKAGES =
  '@emotion/react @emotion/styled @mui/material antd bootstrap@5 esbuild lit react react-dom vite vue vscode-html-languageservice@5';

test('every sample works in a new project that has installed the packed package', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'manual-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [, install] = codeIn('docs/guides/getting-started.md', 'Install the package');
  execSync(`npm pack --pack-destination "${folder}"`, { stdio: 'pipe' });
  for (const command of [...install.trim().split('\n'), `npm install ${PACKAGES}`])
    execSync(command, { cwd: folder, stdio: 'pipe' });

  // Inside another run of the test runner, a failure would not set the exit status.
  const env = { ...process.env, DOCS_PROJECT: folder, NODE_TEST_CONTEXT: undefined };
  const args = ['--test', '--test-reporter=spec', 'test/docs/examples.node.js'];
  const { status, stdout } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  assert.equal(status, 0, stdout);
  assert.match(stdout, /✔ docs\/guides\/tools\.md: Set it up/);
});
