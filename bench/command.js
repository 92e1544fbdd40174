// Times the program as whole processes, beside one in which PostCSS parses and prints the same file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check, compare, range, timed } from './measure.js';
import { BOOTSTRAP_FILE } from './workloads.js';

const PROGRAM = 'dist/cli/main.js';
const POSTCSS = `
  import { readFileSync } from 'node:fs';
  import postcss from 'postcss';
  process.stdout.write(postcss.parse(readFileSync(process.argv[1], 'utf8')).toString());`;

const CALLS = {
  build: ['build'],
  'build --selector --native': ['build', '--selector', '.acme', '--native'],
  'build --selector --native --isolate': ['build', '--selector', '.acme', '--native', '--isolate'],
  'build --brand --library': ['build', '--brand', 'teal', '--library', 'bootstrap'],
  check: ['check', '--format', 'json'],
};

const folder = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Writes copies of Bootstrap to one file, and ends it with a slip for `check` to find. */
function bootstrapFile(copies) {
  const css = readFileSync(BOOTSTRAP_FILE, 'utf8');
  const path = join(folder, `${copies}.css`);
  // Each copy has its own variables, so that no cache makes the later ones cheap.
  const texts = range(copies, (copy) => css.replaceAll('--bs-', `--bs${copy || ''}-`));
  writeFileSync(path, `${texts.join('')}.last { top: 0; color: var(--slip) }`);
  return path;
}

/** A side that runs Node, and checks that its output has come as far as the end of the file. */
const running = (args) => async () => {
  let result;
  const time = await timed(() => {
    result = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  });
  const expected = args.includes('check') ? '--slip' : '.last';
  check(result.stdout.includes(expected), `no ${expected}: ${result.stderr}`);
  return time;
};

export async function commandBesidePostcss() {
  const file = bootstrapFile(1);
  const ours = Object.entries(CALLS).map(([name, args]) => [
    name,
    running([PROGRAM, ...args, file]),
  ]);
  const PostCSS = running(['--input-type=module', '--eval', POSTCSS, file]);
  const times = await compare({ ...Object.fromEntries(ours), PostCSS }, { rounds: 11, warmUp: 1 });
  return { name: 'The command on bootstrap.css', times, base: 'PostCSS' };
}

export async function* growthOfCommand() {
  const files = [1, 10].map(bootstrapFile);
  for (const [name, args] of Object.entries(CALLS)) {
    const [small, large] = files.map((file) => running([PROGRAM, ...args, file]));
    const times = await compare({ small, large }, { rounds: 3, warmUp: 0 });
    yield { name: `${name}, on ten times bootstrap.css`, ...times };
  }
}
