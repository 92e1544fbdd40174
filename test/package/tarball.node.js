import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { after, test } from 'node:test';
import { isBroken, linksOn } from '../docs/links.js';
import { PAGES } from '../docs/samples.js';

const MOST_BYTES = 1_850_000;

const folder = mkdtempSync(join(tmpdir(), 'tarball-'));
after(() => rmSync(folder, { recursive: true }));

// A build would empty dist under the tests that run beside this one.
execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: 'pipe' });
const tarball = join(folder, readdirSync(folder)[0]);
execFileSync('tar', ['-xzf', tarball], { cwd: folder });
const unpacked = join(folder, 'package');

test('the package packs to 1.85 MB at most', () => {
  const { size } = statSync(tarball);
  assert.ok(size <= MOST_BYTES, `It has ${size} bytes`);
});

test("the README's links lead to files of the package", () => {
  const links = linksOn(join(unpacked, 'README.md'));
  assert.notDeepEqual(links, []);
  assert.deepEqual(links.filter(isBroken), []);
});

test("the other pages' links do too, except those to the repository's code", () => {
  const leadsToCode = ({ target }) => /^(src|demo|test|bench)\b/.test(relative(unpacked, target));
  const links = [...PAGES, 'CONTRIBUTING.md'].flatMap((page) => linksOn(join(unpacked, page)));
  assert.deepEqual(
    links.filter((link) => !leadsToCode(link) && isBroken(link)),
    [],
  );
});

const project = JSON.parse(readFileSync(join(unpacked, 'package.json')));
const EDITOR_DATA = [
  project.customElements,
  project['web-types'],
  'dist/vscode.html-custom-data.json',
];

/** The texts anywhere in a JSON file of the package whose key and value pass `test`. */
function textsIn(file, test) {
  const texts = new Set();
  JSON.parse(readFileSync(join(unpacked, file)), (key, value) => {
    if (typeof value === 'string' && test(key, value)) texts.add(value);
    return value;
  });
  return [...texts];
}

/** Runs a module inside the package, where its own name leads through its exports, and gives its log. */
function runUnpacked(code) {
  const modules = join(folder, 'node_modules');
  if (!existsSync(modules)) symlinkSync(resolve('node_modules'), modules, 'junction');
  const args = ['--input-type=module', '--eval', code];
  return execFileSync(process.execPath, args, { cwd: unpacked, encoding: 'utf8' }).trim();
}

test('each path in the data for editors is the file of an entry point with elements', () => {
  const isPath = (key, text) =>
    /^(path|module|file)$/.test(key) || /^[\w./-]+\.[cm]?[jt]s$/.test(text);
  const paths = EDITOR_DATA.flatMap((file) => textsIn(file, isPath));
  assert.notDeepEqual(paths, []);
  for (const path of paths) {
    assert.ok(existsSync(join(unpacked, path)), path);
    const code = `const entries = [await import('${project.name}'), await import('${project.name}/editor')];
      console.log(entries.includes(await import('./${path}')))`;
    assert.equal(runUnpacked(code), 'true', path);
  }
  for (const name of textsIn(project.customElements, (key) => key === 'package'))
    assert.ok(name in project.dependencies, name);
});

test("the manifest's modules export the classes, and define the tags, that it says", () => {
  const { modules } = JSON.parse(readFileSync(join(unpacked, project.customElements)));
  const defined = modules.flatMap(({ path, exports }) =>
    exports.flatMap(({ kind, name, declaration }) => {
      const found = kind === 'js' ? `module['${name}']` : `customElements.get('${name}')`;
      // Lit brings a registry to Node, and the entry uses it only where there is a document.
      const code = `await import('lit');
        globalThis.document = {};
        const module = await import('./${path}');
        const { ${declaration.name}: declared } = await import('./${declaration.module}');
        console.log(typeof declared, ${found} === declared)`;
      assert.equal(runUnpacked(code), 'function true', name);
      return kind === 'js' ? [] : name;
    }),
  );
  assert.deepEqual(defined, ['theme-provider', 'theme-switcher', 'theme-editor']);
});

test('each source map that a script names is there, and holds its sources', () => {
  const maps = readdirSync(unpacked, { recursive: true })
    .filter((file) => /\.c?js$/.test(file))
    .flatMap((file) => {
      const code = readFileSync(join(unpacked, file), 'utf8');
      const name = /^\/\/# sourceMappingURL=(.+)/m.exec(code)?.[1];
      return name ? join(unpacked, dirname(file), name) : [];
    });
  assert.ok(maps.includes(join(unpacked, 'dist/theme-provider.min.js.map')));
  for (const map of maps) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(map));
    assert.equal(sourcesContent.filter(Boolean).length, sources.length, map);
  }
});

test("each classic script starts with V8's compile hint", () => {
  for (const name of ['theme-provider', 'theme-provider.full', 'theme-choice', 'theme-editor']) {
    const [firstLine] = readFileSync(join(unpacked, `dist/${name}.min.js`), 'utf8').split('\n', 1);
    assert.equal(firstLine, '//# allFunctionsCalledOnLoad', name);
  }
});
