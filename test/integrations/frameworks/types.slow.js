import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const inProject = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const manifest = JSON.parse(await readFile(inProject('package.json'), 'utf8'));
const TSC = inProject('node_modules/typescript/bin/tsc');
const VUE_TSC = inProject('node_modules/vue-tsc/bin/vue-tsc.js');

/** A project outside this one, with a copy of the package, its dependencies and `packages`. */
async function createConsumer(context, packages) {
  const folder = await mkdtemp(join(tmpdir(), 'theme-consumer-'));
  context.after(() => rm(folder, { recursive: true }));
  const modules = join(folder, 'node_modules');
  for (const path of ['package.json', 'dist'])
    await cp(inProject(path), join(modules, manifest.name, path), { recursive: true });
  for (const name of [...Object.keys(manifest.dependencies), ...packages]) {
    await mkdir(dirname(join(modules, name)), { recursive: true });
    await symlink(inProject(`node_modules/${name}`), join(modules, name), 'junction');
  }
  await writeFile(join(folder, 'package.json'), '{"type":"module"}');
  return folder;
}

/** Compiles a file of usage/, and checks that the errors are on the lines marked wrong, and no others. */
async function checkUsage(context, file, { compiler = TSC, packages = [], options, ...config }) {
  const folder = await createConsumer(context, packages);
  const source = await readFile(new URL(`usage/${file}`, import.meta.url), 'utf8');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types: [],
    target: 'es2022',
    module: 'nodenext',
    ...options,
  };
  await writeFile(join(folder, file), source);
  await writeFile(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: [file], ...config }),
  );
  const output = await new Promise((resolve) =>
    execFile(
      process.execPath,
      [compiler, '--pretty', 'false'],
      { cwd: folder },
      (_, stdout, stderr) => resolve(stdout + stderr),
    ),
  );
  const places = [...output.matchAll(/^(.*?)(?:,\d+\): )?error TS/gm)].map(([, place]) => place);
  const marked = source
    .split('\n')
    .flatMap((line, index) => (/(\/\/|<!--) wrong/.test(line) ? `${file}(${index + 1}` : []));
  assert.ok(marked.length);
  assert.deepEqual([...new Set(places)], marked, output);
}

describe('types accept right usage and refuse wrong', () => {
  it('in the DOM, with no framework installed and skipLibCheck off', (context) =>
    checkUsage(context, 'plain.ts', {}));

  it('with the names that an app has declared', (context) =>
    checkUsage(context, 'declared.ts', {}));

  it("in React's JSX", (context) =>
    checkUsage(context, 'react.tsx', {
      packages: ['@types/react'],
      options: { jsx: 'react-jsx' },
    }));

  it("in Vue's templates", (context) =>
    checkUsage(context, 'template.vue', {
      compiler: VUE_TSC,
      packages: ['vue'],
      options: { module: 'esnext', moduleResolution: 'bundler', jsx: 'preserve' },
      vueCompilerOptions: { strictTemplates: true },
    }));
});

describe('the frameworks', () => {
  it('are optional, in any version, so that they hold up no install', () => {
    for (const name of ['react', 'vue']) {
      const { dependencies, peerDependencies, peerDependenciesMeta } = manifest;
      assert.deepEqual(
        [dependencies[name], peerDependencies[name], peerDependenciesMeta[name]],
        [undefined, '*', { optional: true }],
      );
    }
  });

  it('have entries that add no code when imported only for their types', async () => {
    for (const framework of ['react', 'vue']) {
      const stdin = {
        contents: `import '${manifest.name}/${framework}'`,
        resolveDir: inProject('.'),
      };
      const { outputFiles } = await build({
        stdin,
        bundle: true,
        write: false,
        format: 'esm',
        logLevel: 'silent',
      });
      assert.equal(outputFiles[0].text, '');
    }
  });

  it('have a type for every property of both elements', async () => {
    const { ThemeProviderElement, ThemeSwitcherElement } = await import('theme-provider-element');
    const types = await readFile(inProject('dist/integrations/frameworks/properties.d.ts'), 'utf8');
    const names = Object.keys({
      ...ThemeProviderElement.properties,
      ...ThemeSwitcherElement.properties,
    });
    assert.ok(names.includes('theme'));
    assert.deepEqual(
      names.filter((name) => !types.includes(`'${name}'`)),
      [],
    );
  });
});
