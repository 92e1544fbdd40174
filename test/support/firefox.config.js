import { chromeLauncher } from '@web/test-runner';
import config from '../../web-test-runner.config.js';
import { firefoxOptions } from './browsers.js';

// Reporting each request to Puppeteer takes Firefox longer than the request itself.
const launchOptions = { ...firefoxOptions(), networkEnabled: false };
const firefox = chromeLauncher({ launchOptions, concurrency: 1 });
firefox.name = 'Firefox';

export default { ...config, files: 'test/**/*.test.js', browsers: [firefox] };
