// node test/support/watch-tests.js file ...: runs the files whenever src or test changes.
import { spawnSync } from 'node:child_process';
import { watchBuild } from './watch-build.js';

const files = process.argv.slice(2);
if (!files.length) {
  console.error('Name a test file, as in: npm run test:watch -- test/migration.test.js');
  process.exit(1);
}

await watchBuild({
  folder: 'test',
  onBuilt() {
    const args = ['test/support/run-tests.js', 'chromium', 'node', 'slow', ...files];
    spawnSync(process.execPath, args, { stdio: 'inherit' });
    console.log('Waiting for a change in src or test…');
  },
});
