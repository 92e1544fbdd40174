import { readdirSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';

/** Strips the white space from the elements' own styles, which are written in `css` tags. */
const compactStyles = {
  name: 'compact-styles',
  transform(code, id) {
    if (!/[\\/]styles\.ts$/.test(id)) return;
    const compact = (_, css) =>
      JSON.stringify(transformSync(css, { loader: 'css', minify: true }).code);
    return { code: code.replace(/css`([^`]+)`/g, compact), map: { mappings: '' } };
  },
};

/** The presets' CSS has holes and parts of rules, which a CSS minifier could not read. */
const compactPresets = {
  name: 'compact-presets',
  transform(code, id) {
    if (!/authoring[\\/]presets[\\/]/.test(id)) return;
    const compact = (_, css) => css.replace(/\s+/g, ' ').replace(/;? (?=[{})])|(?<=[{(:;,]) /g, '');
    return { code: code.replace(/\bcss(`[^`]+`)/g, compact), map: { mappings: '' } };
  },
};

const scriptSource = readFileSync('src/choice/first-paint/source.ts', 'utf8');
const { compact } = await import(
  `data:text/javascript,${encodeURIComponent(transformSync(scriptSource, { loader: 'ts' }).code)}`
);

/** Does ahead what `compact` does to the first-paint script, so that no bundle has its white space. */
const compactScripts = {
  name: 'compact-scripts',
  transform(code) {
    if (!code.includes('compact(`')) return;
    return { code: code.replace(/compact\(`[^`]+`/g, compact), map: { mappings: '' } };
  },
};

const compile = (exportConditions) => [
  compactStyles,
  compactPresets,
  compactScripts,
  nodeResolve({ extensions: ['.ts', '.js'], exportConditions }),
  esbuild({ target: 'es2022' }),
];

const input = readdirSync('src/entries')
  .filter((file) => !['full.ts', 'choice-script.ts'].includes(file))
  .map((file) => `src/entries/${file}`);

/** Lets a Server Component render the components. */
const clientDirective = ({ name }) =>
  /^(entries\/)?(choice-)?react$/.test(name) ? "'use client';" : '';

/** What bundlers take in place of a module that only a server needs. */
const { browser } = JSON.parse(readFileSync('package.json'));
const browserModules = Object.values(browser).map((file) => file.replace(/dist(.*)js$/, 'src$1ts'));

/**
 * Loading many modules would take most of the program's time, and a bundle of its own would make the
 * package larger. So the program is built with the CommonJS entries, whose few chunks it shares.
 */
const PROGRAM = 'src/cli/main.ts';
const startProgram = {
  name: 'start-program',
  generateBundle() {
    // An import would first scan the whole file for its exports.
    const source = `#!/usr/bin/env node
import { createRequire } from 'node:module';
createRequire(import.meta.url)('../cjs/main.cjs');
`;
    this.emitFile({ type: 'asset', fileName: 'cli/main.js', source });
  },
};

/** These have no source maps: they are not minified, and each has the path of its source. */
const modules = {
  input: [...input, ...browserModules],
  external: /^(node:|@lit\/|lit(\/|$)|culori|postcss|react$|vue$)/,
  plugins: [...compile(), startProgram],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    banner: clientDirective,
  },
};

/** Gives each CommonJS entry the types of its ES module. */
const sameTypes = {
  name: 'same-types',
  renderChunk(code, { isEntry, name }) {
    const source = `export * from '../entries/${name}.js';\n`;
    if (isEntry && name !== 'main')
      this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source });
  },
};

/** For Jest, which cannot require an ES module. Lit has no other kind, so it is inside. */
const commonJs = {
  input: [...input, PROGRAM],
  external: /^(node:|postcss|react$|vue$)/,
  plugins: [...compile(['node', 'production']), sameTypes],
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
  },
};

/** For edge runtimes, which have no DOM but would get Lit's build for browsers. Its Node one is inside. */
const edge = {
  input: input.filter((file) => !file.endsWith('postcss.ts')),
  external: /^(culori|react$|vue$)/,
  plugins: compile(['node', 'production']),
  output: { dir: 'dist/edge', chunkFileNames: 'shared/[name].js', banner: clientDirective },
};

/**
 * On a script's first line, this has V8 compile all its functions on another thread while it loads.
 * Otherwise the page's own thread compiles each at its first call, ahead of the first themed frame.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** Builds that run at the same time share this plugin's workers, which are slow to warm up. */
const minify = terser({
  ecma: 2022,
  compress: { passes: 3 },
  format: { comments: /^# allFunctions/ },
});

/** One minified file with its dependencies inside. */
export const classicScript = (input, file, output) => ({
  input,
  plugins: [...compile(), minify],
  output: { file, format: 'iife', sourcemap: true, banner: COMPILE_HINT, ...output },
});

export const classicScripts = [
  classicScript('src/entries/index.ts', 'dist/theme-provider.min.js', { name: 'ThemeProvider' }),
  classicScript('src/entries/full.ts', 'dist/theme-provider.full.min.js', {
    name: 'ThemeProvider',
    // This script's map would make the package a third larger.
    sourcemap: false,
  }),
  classicScript('src/entries/choice-script.ts', 'dist/theme-choice.min.js'),
  classicScript('src/entries/editor.ts', 'dist/theme-editor.min.js', {
    name: 'ThemeEditor',
    sourcemap: false,
  }),
];

export default [modules, commonJs, edge, ...classicScripts];
