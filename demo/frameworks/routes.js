import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ENTRIES = { react: 'main.jsx', vue: 'main.js', angular: 'main.ts' };

/** Compiles single-file components that use `<script setup>` and have no `<style>`. */
const vueFiles = {
  name: 'vue-files',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { compileScript, parse } = await import('vue/compiler-sfc');
      const compilerOptions = { isCustomElement: (tag) => tag.startsWith('theme-') };
      const { descriptor } = parse(await readFile(path, 'utf8'), {
        filename: path,
        templateParseOptions: compilerOptions,
      });
      const options = { id: path, inlineTemplate: true, templateOptions: { compilerOptions } };
      return { contents: compileScript(descriptor, options).content };
    });
  },
};

/** Bundles an app with its framework's development build, so that every warning shows. */
export async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    loader: { '.css': 'text', '.html': 'text' },
    plugins: [vueFiles],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  return outputFiles[0].text;
}

/** Routes for `startServer` that bundle each framework's app when it is asked for. */
export const frameworkRoutes = Object.fromEntries(
  Object.entries(ENTRIES).map(([framework, entry]) => [
    `/demo/${framework}/bundle.js`,
    async (request, response) => {
      const code = await bundle(new URL(`../${framework}/${entry}`, import.meta.url));
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(code);
    },
  ]),
);
