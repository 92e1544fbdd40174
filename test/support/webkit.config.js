import config from '../../web-test-runner.config.js';
import { webkitLauncher } from './webkit-launcher.js';

export default { ...config, files: 'test/**/*.test.js', browsers: [webkitLauncher()] };
