import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { classicScript } from '../rollup.config.mjs';
import { checkPresetSizes } from './preset-sizes.js';

const LITE = 'The provider of /lite';

/** The most that each may take, in KB, minified and gzipped, with all but its peer dependencies. */
const LIMITS = {
  'dist/theme-provider.min.js': 60.2,
  'dist/theme-provider.full.min.js': 126.1,
  [LITE]: 39.1,
  '/choice': 6.95,
  '/choice/react': 8,
  '/choice/vue': 8,
  'dist/theme-choice.min.js': 7.1,
  'dist/theme-editor.min.js': 36,
  '/core': 20.6,
  '/elements': 59.2,
  '/react': 66,
  '/vue': 65.8,
  '/lit': 20.1,
  '/server': 49.7,
  '/brand': 12.5,
  '/libraries': 21.1,
  '/schema': 16.4,
  '/tokens': 43,
  '/colors': 7.3,
  '/expressions': 31.8,
  '/palette': 12.25,
  '/postcss': 12.15,
};

const liteWith = (feature = '') =>
  `import { ThemeProviderElement, ${feature} } from './dist/entries/lite.js';
  ThemeProviderElement.use(${feature});
  ThemeProviderElement.define();`;

const { browser } = JSON.parse(readFileSync('package.json'));

/** Does what the `browser` field of package.json has an app's bundler do. */
const forBrowsers = {
  load(id) {
    const replacement = browser[`./${relative('.', id)}`];
    return replacement ? readFileSync(replacement, 'utf8') : null;
  },
};

async function codeOf(name, feature) {
  if (name.startsWith('dist/')) return readFileSync(name, 'utf8');
  const isEntry = name !== LITE;
  const config = classicScript(
    isEntry ? `dist/entries/${name.slice(1).replace('/', '-')}.js` : 'app.js',
    'unused.js',
  );
  const app = {
    resolveId: (id) => (id === 'app.js' ? id : null),
    load: (id) => (id === 'app.js' ? liteWith(feature) : null),
  };
  const build = await rollup({
    ...config,
    plugins: [app, forBrowsers, ...config.plugins],
    external: /^(node:|(react|react-dom|vue|postcss)(\/|$))/,
    onwarn() {},
  });
  const { output } = await build.generate({ format: 'es' });
  const [{ code }] = output;
  if (!isEntry && code.includes('theme-switcher'))
    throw new Error('The provider brings the switcher');
  return code;
}

const sizeOf = async (...what) => gzipSync(await codeOf(...what), { level: 9 }).length / 1024;

const features = readdirSync('src/features').filter((name) => name !== 'shared');
const [sizes, sizesWithFeature] = await Promise.all([
  Promise.all(Object.keys(LIMITS).map(async (name) => [name, await sizeOf(name)])),
  Promise.all(features.map(async (feature) => [feature, await sizeOf(LITE, feature)])),
]);

for (const [name, size] of sizes) {
  const limit = LIMITS[name];
  console.log(
    `${name}: ${size.toFixed(1)} KB gzipped, ${size > limit ? 'OVER' : 'of at most'} ${limit}`,
  );
  if (size > limit) process.exitCode = 1;
}

const alone = new Map(sizes).get(LITE);
for (const [feature, size] of sizesWithFeature)
  console.log(`${feature} adds ${(size - alone).toFixed(1)} KB to /lite`);

if (!(await checkPresetSizes())) process.exitCode = 1;
