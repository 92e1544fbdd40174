import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { build, transform } from 'esbuild';
import { transform as lightningcss } from 'lightningcss';
import { tailwindFor } from '../../demo/libraries/tailwind.js';
import { bundle } from '../support/bundle.js';
import { DAISY, TAILWIND } from './markup.js';

const require = createRequire(import.meta.url);

async function tailwind3() {
  const config = { content: [{ raw: TAILWIND }], darkMode: 'class' };
  const source = '@tailwind base; @tailwind utilities;';
  const processor = require('postcss')([require('tailwindcss3')(config)]);
  return (await processor.process(source, { from: undefined })).css;
}

async function components() {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'components.jsx')],
    bundle: true,
    write: false,
    platform: 'node',
    mainFields: ['module', 'main'],
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  const module = {};
  compileFunction(outputFiles[0].text, ['module', 'require'])(module, require);
  return JSON.stringify(module.exports);
}

async function minify({ req, query }) {
  const code = Buffer.concat(await req.toArray());
  if (query.with === 'lightningcss') return `${lightningcss({ code, minify: true }).code}`;
  return (await transform(`${code}`, { loader: 'css', minify: true })).code;
}

const BUILDS = {
  '/built/styled.js': () => bundle(new URL('styled.js', import.meta.url), { format: 'iife' }),
  '/built/tailwind3.css': tailwind3,
  '/built/tailwind4.css': () => tailwindFor(TAILWIND),
  '/built/daisyui.css': () => tailwindFor(DAISY, '@plugin "daisyui" { logs: false }'),
  '/built/components.json': components,
};

/** Middleware that serves what the libraries' own tools make, built when first asked for. */
export function builtFiles() {
  const results = {};
  return async (context, next) => {
    const { path } = context;
    if (path === '/built/minify') return void (context.body = await minify(context));
    if (!BUILDS[path]) return next();
    context.body = await (results[path] ??= BUILDS[path]());
    context.type = path.split('.').pop();
  };
}
