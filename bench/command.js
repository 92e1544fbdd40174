// Times the program as whole processes, beside one in which PostCSS parses and prints the same file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check, compare, range, timed } from './measure.js';

const BOOTSTRAP = 'node_modules/bootstrap/dist/css/bootstrap.css';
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

/** A side that runs Node, and checks that its output has come as far as the end of the file. */
const running = (args) => async () => {
  let result;
  const time = await timed(() => {
    result = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  });
  const expected = args.includes('check') ? 'bs-breadcrumb-font-size' : '.d-print-none';
  check(result.stdout.includes(expected), `no ${expected}: ${result.stderr}`);
  return time;
};

export async function commandBesidePostcss() {
  const ours = Object.entries(CALLS).map(([name, args]) => [
    name,
    running([PROGRAM, ...args, BOOTSTRAP]),
  ]);
  const PostCSS = running(['--input-type=module', '--eval', POSTCSS, BOOTSTRAP]);
  const times = await compare({ ...Object.fromEntries(ours), PostCSS }, { rounds: 11, warmUp: 1 });
  return { name: 'The command on bootstrap.css', times, base: 'PostCSS' };
}

export async function* growthOfCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const [css, tenTimes] = [readFileSync(BOOTSTRAP, 'utf8'), join(folder, 'ten-times.css')];
  // Each copy has its own variables, so that no cache makes the later ones cheap.
  writeFileSync(
    tenTimes,
    range(10, (copy) => css.replaceAll('--bs-', `--bs${copy || ''}-`)).join(''),
  );
  try {
    for (const [name, args] of Object.entries(CALLS)) {
      const [small, large] = [BOOTSTRAP, tenTimes].map((file) => running([PROGRAM, ...args, file]));
      const times = await compare({ small, large }, { rounds: 3, warmUp: 0 });
      yield { name: `${name}, on ten times bootstrap.css`, ...times };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
