import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

// Node 20's test runner takes no glob, and would also pick up the browser tests.
const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.node.js'))
  .map((file) => join('test', file));
const flags = ['--test', '--test-reporter=spec', '--test-concurrency=2'];
process.exit(spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' }).status ?? 1);
