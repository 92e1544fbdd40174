import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { after, test } from 'node:test';
import { isBroken, linksOn } from '../docs/links.js';
import { PAGES } from '../docs/samples.js';

const MOST_BYTES = 1_600_000;

const folder = mkdtempSync(join(tmpdir(), 'tarball-'));
after(() => rmSync(folder, { recursive: true }));

// A build would empty dist under the tests that run beside this one.
execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: 'pipe' });
const tarball = join(folder, readdirSync(folder)[0]);
execFileSync('tar', ['-xzf', tarball], { cwd: folder });
const unpacked = join(folder, 'package');

test('the package packs to 1.6 MB at most', () => {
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
  for (const name of ['theme-provider', 'theme-provider.full', 'theme-choice']) {
    const [firstLine] = readFileSync(join(unpacked, `dist/${name}.min.js`), 'utf8').split('\n', 1);
    assert.equal(firstLine, '//# allFunctionsCalledOnLoad', name);
  }
});
