// Installs the packed package into each app in demo/, builds the app, and then tests it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Each app's tests in this folder. `unit-tests` has its own. */
const TESTS = {
  'unit-tests': [],
  next: ['next', 'next-choice'],
  nuxt: ['nuxt', 'vite', 'vite-choice'],
  angular: ['angular'],
  widget: ['widget'],
  bootstrap: ['bootstrap'],
  astro: ['astro'],
  tenants: ['tenants'],
};
const ALL_APPS = Object.keys(TESTS);
const apps = process.argv.length > 2 ? process.argv.slice(2) : ALL_APPS;
const unknown = apps.find((app) => !ALL_APPS.includes(app));
if (unknown) throw new Error(`There is no app ${unknown}. Choose from ${ALL_APPS.join(', ')}`);

Object.assign(process.env, {
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
});
const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const INSTALL_FLAGS = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

const folder = mkdtempSync(join(tmpdir(), 'apps-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
  encoding: 'utf8',
});
const tarball = join(folder, packed.trim().split('\n').pop());

for (const app of apps) {
  const cwd = join('demo', app);
  run('npm', ['ci', ...INSTALL_FLAGS], cwd);
  run('npm', ['install', '--no-save', ...INSTALL_FLAGS, tarball], cwd);
  run('npm', ['run', 'build', '--if-present'], cwd);
  run('npm', ['run', 'test', '--if-present'], cwd);
  for (const test of TESTS[app])
    run(process.execPath, ['--test', '--test-reporter=spec', `test/apps/${test}.js`]);
}
