import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { classicScript } from '../rollup.config.mjs';

const KILOBYTE = 1024;

async function bundled(entry) {
  const config = classicScript(entry, 'unused.js');
  const { output } = await (await rollup(config)).generate({ ...config.output, sourcemap: false });
  return output[0].code;
}

/** `target` is the aim. `ceiling` fails the check; where it is higher, docs/performance.md says why. */
const bundles = [
  { name: '/core', code: await bundled('src/entries/core.ts'), target: 6, ceiling: 9 },
  {
    name: 'theme-provider.min.js',
    code: readFileSync('dist/theme-provider.min.js'),
    target: 18,
    ceiling: 26,
  },
  {
    name: 'theme-provider.full.min.js',
    code: readFileSync('dist/theme-provider.full.min.js'),
    target: 32,
    ceiling: 39,
  },
];

for (const { name, code, target, ceiling } of bundles) {
  const size = gzipSync(code, { level: 9 }).length / KILOBYTE;
  const verdict = size <= target ? 'met' : 'MISSED';
  console.log(
    `${name}: ${size.toFixed(1)} KB gzipped (target ${target} KB: ${verdict}; ceiling ${ceiling} KB)`,
  );
  if (size > ceiling) process.exitCode = 1;
}
