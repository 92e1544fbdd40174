// Builds the package, unless it is up to date. Most of the npm scripts start with this one.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const LAST_BUILD = 'node_modules/.cache/last-build';

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn).sort())
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const OUTPUTS = ['dist', 'custom-elements.json'];
const settings = readdirSync('.').filter(
  (name) => /\.(mjs|json)$/.test(name) && !OUTPUTS.includes(name),
);
const inputHash = hashOf(['src', ...settings]);

/** The outputs count too, because the watch commands write to dist. */
const currentState = () => `${inputHash} ${hashOf(OUTPUTS)}`;

async function succeeds(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'close');
  return status === 0;
}

if (!existsSync(LAST_BUILD) || readFileSync(LAST_BUILD, 'utf8') !== currentState()) {
  // A module that is gone from src must not be packed.
  rmSync('dist', { recursive: true, force: true });
  const commands = ['rollup --config --silent', 'tsc && cem analyze --quiet'];
  if ((await Promise.all(commands.map(succeeds))).includes(false)) process.exit(1);
  mkdirSync(dirname(LAST_BUILD), { recursive: true });
  writeFileSync(LAST_BUILD, currentState());
}
