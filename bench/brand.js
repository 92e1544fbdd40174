// node bench/brand.js, after npm run build
import { gzipSync } from 'node:zlib';
import { differenceEuclidean, wcagContrast } from 'culori';
import { build } from 'esbuild';
import { createThemes } from '../dist/entries/brand.js';
import * as presets from '../dist/entries/libraries.js';
import { check, compare, range, timed } from './measure.js';

/** Each gives `{ light, dark }`, with the roles that the two have in common. */
const SOURCES = {
  ours: `import { createThemes } from 'theme-provider-element/brand';
    export default (brand) => createThemes({ brand });`,
  'Material TonalSpot': `import { argbFromHex, Hct, hexFromArgb, SchemeTonalSpot } from '@material/material-color-utilities';
    const ROLES = {
      background: 'surface', foreground: 'onSurface', card: 'surfaceContainerLow',
      primary: 'primary', 'primary-foreground': 'onPrimary',
    };
    function tokens(brand, isDark) {
      const scheme = new SchemeTonalSpot(Hct.fromInt(argbFromHex(brand)), isDark, 0);
      return Object.fromEntries(Object.entries(ROLES).map(([name, role]) => [name, hexFromArgb(scheme[role])]));
    }
    export default (brand) => ({ light: tokens(brand, false), dark: tokens(brand, true) });`,
};

const LEVELS = range(6, (step) => (step * 51).toString(16).padStart(2, '0'));
const WEB_SAFE = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)));
const distance = differenceEuclidean('oklab');

/** Node cannot import Material's package unbundled, and a bundle is what has a size. */
async function load(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents);
  const { default: generate } = await import(
    `data:text/javascript;base64,${code.toString('base64')}`
  );
  return { generate, kilobytes: gzipSync(code, { level: 9 }).length / 1024 };
}

function quality(generate) {
  const themes = WEB_SAFE.map((brand) => ({ brand, ...generate(brand).light }));
  const share = (passes) => `${Math.round((100 * themes.filter(passes).length) / themes.length)}%`;
  const keepable = themes.filter(({ brand }) => wcagContrast(brand, 'white') >= 4.5);
  const total = themes.reduce((sum, { brand, primary }) => sum + distance(brand, primary), 0);
  const hasLegibleText = (theme) =>
    wcagContrast(theme.foreground, theme.background) >= 4.5 &&
    wcagContrast(theme['primary-foreground'], theme.primary) >= 4.5;
  const standsOut = ({ primary, background, card }) =>
    [background, card].every((ground) => wcagContrast(primary, ground) >= 3);
  const kept = keepable.filter(({ brand, primary }) => brand === primary);
  return (
    `text passes ${share(hasLegibleText)}, primary passes ${share(standsOut)}, ` +
    `mean OKLab distance ${(total / themes.length).toFixed(3)}, kept ${kept.length} of ${keepable.length}`
  );
}

const MAX_PRESET_RATIO = 2;

/** Prints the time that each preset takes, as a multiple of what `createThemes` takes. */
async function benchPresets() {
  const brands = WEB_SAFE.filter((_, index) => index % 5 === 0);
  const sides = Object.entries({ createThemes, ...presets }).map(([name, generate]) => [
    name,
    () => timed(() => brands.forEach((brand) => check(generate({ brand }), brand))),
  ]);
  const times = await compare(Object.fromEntries(sides), { rounds: 7, warmUp: 2 });
  console.log(`  Presets, over the time of createThemes, for ${brands.length} of those colours`);
  for (const name of Object.keys(presets)) {
    const ratio = times[name] / times.createThemes;
    const verdict = ratio > MAX_PRESET_RATIO ? 'OVER' : 'of at most';
    console.log(`    ${name}: ${ratio.toFixed(2)}, ${verdict} ${MAX_PRESET_RATIO}`);
  }
}

/** Prints how true to the brand, how fast and how large each generator is. */
export async function benchBrand() {
  const generators = await Promise.all(
    Object.entries(SOURCES).map(async ([name, source]) => ({ name, ...(await load(source)) })),
  );
  const perCall = (generate) => async () => {
    const time = await timed(() =>
      WEB_SAFE.forEach((brand) => check(generate(brand).dark.primary, brand)),
    );
    return time / WEB_SAFE.length;
  };
  const sides = Object.fromEntries(
    generators.map(({ name, generate }) => [name, perCall(generate)]),
  );
  const times = await compare(sides, { rounds: 7, warmUp: 2 });
  console.log(
    '  Themes from the 216 web-safe colours (Material is timed for 5 roles, ours for 51)',
  );
  for (const { name, generate, kilobytes } of generators) {
    console.log(
      `    ${name}: ${times[name].toFixed(2)} ms a call, ${kilobytes.toFixed(1)} KB gzipped; ${quality(generate)}`,
    );
  }
  await benchPresets();
}

if (process.argv[1] === import.meta.filename) await benchBrand();
