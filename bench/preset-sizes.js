import { basename, dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as presets from '../dist/entries/libraries.js';

/** The most that a preset may add to /brand, in KB, minified and gzipped. */
const limitFor = (name) => (name === 'bootstrap' ? 3 : 2);

/** esbuild makes these eleven bundles in the time that Rollup and Terser take for one. */
async function bundleWith(preset = '') {
  const contents = `export { createThemes } from './dist/entries/brand.js';
    export { ${preset} } from './dist/entries/libraries.js';`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    size: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024,
    presetFiles: Object.keys(inputs)
      .filter((path) => inputs[path].bytesInOutput && basename(dirname(path)) === 'presets')
      .map((path) => basename(path)),
  };
}

/** Prints what each preset adds to /brand. Returns false if one is too large or brings another. */
export async function checkPresetSizes() {
  const alone = await bundleWith();
  let isWithinLimits = true;
  for (const name of Object.keys(presets)) {
    const { size, presetFiles } = await bundleWith(name);
    const [added, limit] = [size - alone.size, limitFor(name)];
    console.log(
      `${name} adds ${added.toFixed(2)} KB to /brand, ${added > limit ? 'OVER' : 'of at most'} ${limit}`,
    );
    if (presetFiles.length !== 1)
      console.log(`${name} should bring one preset, not: ${presetFiles}`);
    if (added > limit || presetFiles.length !== 1) isWithinLimits = false;
  }
  return isWithinLimits;
}
