import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { builtFiles } from './test/libraries/built-files.js';
import { chromiumOptions } from './test/support/browsers.js';
import { inputPlugin } from './test/support/input-plugin.js';
import { servedFiles } from './test/support/served-files.js';

export default {
  rootDir: import.meta.dirname,
  hostname: '127.0.0.1',
  // The comparisons with public libraries are among the slow tests.
  files: ['test/**/*.test.js', '!test/libraries/**'],
  nodeResolve: { exportConditions: ['default'] },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), inputPlugin()],
  middleware: [servedFiles(), builtFiles()],
  // One page at a time: pages in the background get no focus and no animation frames.
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions(), concurrency: 1 })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
