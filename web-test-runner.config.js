import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { builtFiles } from './test/libraries/built-files.js';
import { chromiumOptions } from './test/support/browsers.js';
import { cachedModules } from './test/support/cached-modules.js';
import { freePort } from './test/support/free-port.js';
import { inputPlugin } from './test/support/input-plugin.js';
import { servedFiles } from './test/support/served-files.js';

// No test reads Puppeteer's reports of requests, and each page makes hundreds.
const launchOptions = { ...(await chromiumOptions()), networkEnabled: false };
// The back/forward cache gives each test file a new process, which loads every module afresh.
launchOptions.args.push('--disable-features=BackForwardCache');

export default {
  rootDir: import.meta.dirname,
  hostname: '127.0.0.1',
  // Runners that start together would both take the default port.
  port: await freePort(),
  // The comparisons with public libraries are among the slow tests.
  files: ['test/**/*.test.js', '!test/libraries/**'],
  nodeResolve: { exportConditions: ['default'] },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), inputPlugin()],
  middleware: [cachedModules(), servedFiles(), builtFiles()],
  // One page at a time: pages in the background get no focus and no animation frames.
  browsers: [chromeLauncher({ launchOptions, concurrency: 1 })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
