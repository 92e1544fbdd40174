// Apart from `npm test`, because it rebuilds dist and needs the network for dependencies.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../support/browsers.js';

const NAME = 'theme-provider-element';
const CONTENT = `<theme-provider css="p{color:var(--c)}" theme='{"c":"red"}'><p></p></theme-provider>`;

const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const sources = {
  'npm pack': (folder) =>
    join(folder, run('npm', ['pack', '--pack-destination', folder]).trim().split('\n').pop()),
  'a git URL': () => `git+${pathToFileURL(process.cwd())}`,
};

for (const [source, specifierIn] of Object.entries(sources)) {
  test(`installed from ${source}, the package themes a page`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'install-'));
    t.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    run('npm', ['install', specifierIn(folder), 'react', 'vue'], folder);

    const installed = join(folder, 'node_modules', NAME);
    const read = (path) => JSON.parse(readFileSync(join(installed, path)));
    const { exports, unpkg, customElements } = read('package.json');
    const imports = Object.keys(exports).filter(
      (path) => exports[path].types && exports[path].default?.endsWith('.js'),
    );
    writeFileSync(
      join(folder, 'all.js'),
      imports.map((path) => `import '${NAME}${path.slice(1)}';`).join(''),
    );
    run(process.execPath, ['all.js'], folder);
    const tags = read(customElements).modules.flatMap(({ declarations }) =>
      declarations.flatMap(({ tagName }) => tagName ?? []),
    );
    assert.deepEqual(tags, ['theme-provider', 'theme-switcher', 'theme-editor']);

    // A bare import survives bundling only if `sideEffects` is right.
    buildSync({
      stdin: { contents: `import '${NAME}'`, resolveDir: folder },
      bundle: true,
      outfile: join(folder, 'app.js'),
    });
    const browser = await launchChromium();
    t.after(() => browser.close());
    for (const script of ['app.js', `node_modules/${NAME}/${unpkg}`]) {
      writeFileSync(
        join(folder, 'page.html'),
        `<!doctype html><script src="${script}"></script>${CONTENT}`,
      );
      const page = await browser.newPage();
      await page.goto(pathToFileURL(join(folder, 'page.html')).href);
      assert.equal(await page.$eval('p', (text) => getComputedStyle(text).color), 'rgb(255, 0, 0)');
    }
  });
}

test('it installs beside old versions of its optional peers, and an entry says when it needs newer', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'install-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const install = (...packages) => run('npm', ['install', '--save-exact', ...packages], folder);
  install('sass@1.77.8', 'postcss@7', 'react@17', 'react-dom@17');
  install(sources['npm pack'](folder));

  const outputOf = (contents) => {
    const outfile = join(folder, 'app.cjs');
    const options = { bundle: true, platform: 'node', external: ['sass', 'postcss'], outfile };
    buildSync({ stdin: { contents, resolveDir: folder }, ...options });
    return run(process.execPath, [outfile], folder);
  };
  const withSass = `const scss = "@use '${NAME}/src/integrations/sass' as *; a { b: themify(ink) }";
    console.log(require('sass').compileString(scss, { loadPaths: ['node_modules'] }).css)`;
  const withPostCss = `import { themify } from '${NAME}/postcss';
    const plugin = themify({ palette: { light: { ink: '#000' }, dark: { ink: '#fff' } } });
    console.log(require('postcss')([plugin]).process('a{}').css)`;
  const withReact = `import { ThemeProvider } from '${NAME}/react';
    require('react-dom/server').renderToString(require('react').createElement(ThemeProvider))`;

  assert.match(outputOf(withSass), /b: themify\(ink\)/);
  assert.throws(() => outputOf(withPostCss), /requires PostCSS 8/);
  assert.throws(() => outputOf(withReact), /needs React 18 or later, not 17/);
  install('sass@1.56.2', 'postcss@8.0.9');
  assert.throws(() => outputOf(withSass), /needs Sass 1.57 or later/);
  assert.throws(() => outputOf(withPostCss), /need PostCSS 8.1 or later, not 8.0.9/);
});
