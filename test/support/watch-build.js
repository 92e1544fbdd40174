import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { build } from 'esbuild';
import { classicScripts } from '../../rollup.config.mjs';

/** Leaves out what the demo's apps install and build. */
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : path;
    });

const changeTimesIn = (folders) =>
  folders
    .flatMap(filesIn)
    .map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();

/** Writes the modules and the classic scripts with esbuild alone, which is far quicker than Rollup. */
function buildQuickly(footer) {
  const options = { target: 'es2022', sourcemap: true, logLevel: 'silent' };
  const modules = filesIn('src').filter((file) => file.endsWith('.ts'));
  return Promise.all([
    build({ ...options, entryPoints: modules, outbase: 'src', outdir: 'dist' }),
    ...classicScripts.map(({ input, output }) =>
      build({
        ...options,
        entryPoints: [input],
        outfile: output.file,
        globalName: output.name,
        bundle: true,
        footer: { js: footer },
      }),
    ),
  ]);
}

/**
 * Builds and calls `onBuilt`, now and whenever src or `folder` changes. The classic scripts end in
 * `footer`. It polls, because file watchers on Linux lose a file that an editor saves by renaming.
 */
export async function watchBuild({ folder, footer = '', onBuilt }) {
  let built;
  for (; ; await delay(300)) {
    const current = changeTimesIn(['src', folder]);
    if (current === built) continue;
    built = current;
    await buildQuickly(footer).then(onBuilt, ({ message }) => console.error(message));
  }
}
