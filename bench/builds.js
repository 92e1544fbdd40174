import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';

const commit = process.argv.find((word) => word.startsWith('--against='))?.split('=')[1];

/** Inside the project, so that it finds the dependencies and the server finds it. */
function buildCommit() {
  const cwd = mkdtempSync('bench/commit-');
  process.on('exit', () => rmSync(cwd, { recursive: true }));
  const input = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd, input });
  execFileSync('npx', ['rollup', '--config', '--silent'], { cwd });
  return `${cwd}/dist`;
}

const earlierDist = commit && buildCommit();

/** The entries of a side for this build, and for the commit that `--against` names. */
export const perBuild = (name, sideFor) => [
  [name, sideFor('dist')],
  ...(commit ? [[`${name} at ${commit}`, sideFor(earlierDist)]] : []),
];

/** As `perBuild`, for a side that runs in Node on one of the entries. */
export const perImport = (name, entry, sideFor) =>
  Promise.all(
    perBuild(name, (dist) => import(`../${dist}/entries/${entry}.js`)).map(
      async ([side, module]) => [side, sideFor(await module)],
    ),
  );
