import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { tailwindFor } from '../libraries/tailwind.js';
import { LIBRARIES } from './libraries.js';

const read = (name) => readFile(new URL(`screens/${name}`, import.meta.url), 'utf8');

/** A library's CSS, and then the few rules that lay out the screens. */
async function stylesheetFor(name, { stylesheets = [], tailwind }) {
  const library = tailwind
    ? await tailwindFor(await read(`${name}.html`), tailwind)
    : stylesheets.map((path) => `@import "${path}";`).join('');
  return library + (await read('layout.css'));
}

async function components() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('screens/components.jsx', import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
  });
  return outputFiles[0].text;
}

const answer = (type, make) => async (request, response) => {
  const body = await make();
  response.writeHead(200, { 'content-type': type }).end(body);
};

export const presetRoutes = {
  '/demo/presets/components.js': answer('text/javascript', components),
  ...Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, library]) => [
      `/demo/presets/${name}.css`,
      answer('text/css', () => stylesheetFor(name, library)),
    ]),
  ),
};
