import { chromeLauncher } from '@web/test-runner';
import config from '../../web-test-runner.config.js';
import { firefoxOptions } from './browsers.js';
import { webkitLauncher } from './webkit-launcher.js';

const firefox = chromeLauncher({ launchOptions: firefoxOptions(), concurrency: 1 });
firefox.name = 'Firefox';

export default {
  ...config,
  files: 'test/**/*.test.js',
  browsers: [firefox, webkitLauncher()],
  concurrentBrowsers: 1,
};
