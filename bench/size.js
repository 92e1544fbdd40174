import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { classicScript } from '../rollup.config.mjs';

/** The most that each may take, in KB, minified and gzipped, with all but its peer dependencies. */
const LIMITS = {
  'dist/theme-provider.min.js': 43.5,
  'dist/theme-provider.full.min.js': 79,
  'the provider alone': 40,
  '/core': 17.5,
  '/elements': 43.5,
  '/react': 49.5,
  '/vue': 49.5,
  '/server': 28.5,
  '/brand': 9,
  '/schema': 13,
  '/tokens': 25.5,
  '/colors': 7,
  '/expressions': 31.5,
  '/palette': 11.5,
  '/postcss': 12,
};

const PROVIDER_ALONE = `import { ThemeProviderElement } from './dist/entries/elements.js';
  ThemeProviderElement.define();`;

async function codeOf(name) {
  if (name.startsWith('dist/')) return readFileSync(name, 'utf8');
  const isEntry = name.startsWith('/');
  const config = classicScript(isEntry ? `src/entries${name}.ts` : 'app.js', 'unused.js');
  const app = {
    resolveId: (id) => (id === 'app.js' ? id : null),
    load: (id) => (id === 'app.js' ? PROVIDER_ALONE : null),
  };
  const build = await rollup({
    ...config,
    plugins: [app, ...config.plugins],
    external: /^(node:|(react|react-dom|vue|postcss)(\/|$))/,
    onwarn() {},
  });
  const { output } = await build.generate({ format: 'es' });
  const [{ code }] = output;
  if (!isEntry && code.includes('theme-switcher'))
    throw new Error('The provider brings the switcher');
  return code;
}

for (const [name, limit] of Object.entries(LIMITS)) {
  const size = gzipSync(await codeOf(name), { level: 9 }).length / 1024;
  console.log(
    `${name}: ${size.toFixed(1)} KB gzipped, ${size > limit ? 'OVER' : 'of at most'} ${limit}`,
  );
  if (size > limit) process.exitCode = 1;
}
