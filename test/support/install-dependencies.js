// Installs the dependencies if any is missing, without the list of them that `npm ls` would print.
import { spawnSync } from 'node:child_process';

const npm = (command, stdio) => spawnSync(`npm ${command}`, { shell: true, stdio }).status;

if (npm('ls --include=dev', 'ignore') !== 0) {
  console.log('Installing the dependencies…');
  process.exitCode = npm('ci --include=dev --ignore-scripts', 'inherit') ?? 1;
}
