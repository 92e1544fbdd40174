import assert from 'node:assert/strict';
import { linkSync, lstatSync, readdirSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createThemes } from '../../dist/entries/brand.js';
import * as presets from '../../dist/entries/libraries.js';
import { renderTheme } from '../../dist/entries/server.js';
import { placesOf, project } from './program.js';

const CSS = 'a{color:var(--ink)}';
const THEMES = { light: { ink: '#111' }, dark: { ink: '#eee' } };

/** What `renderTheme` writes for these options. */
const rendered = (options) =>
  `${renderTheme({ standalone: true, selector: ':root', ...options }).css.trimEnd()}\n`;

async function built(files, args) {
  const { status, out, messages } = await project(files).run(args);
  assert.deepEqual([status, messages], [0, []]);
  return out;
}

const urlsIn = (css) => [...css.matchAll(/url\("?([^")]*)/g)].map(([, url]) => url);

describe('build', { concurrency: 2 }, () => {
  it('writes what renderTheme does, with its options as flags', async () => {
    const flags =
      '--selector .acme --native --isolate --dark-selector .night --root-font-size 16px';
    const options = {
      selector: '.acme',
      native: true,
      isolate: true,
      darkSelector: '.night',
      rootFontSize: '16px',
    };
    assert.equal(
      await built({ 'a.css': CSS, 't.json': THEMES }, `build a.css --themes t.json ${flags}`),
      rendered({ css: CSS, themes: THEMES, ...options }),
    );
  });

  it('makes themes from a brand, with the options of createThemes as flags', async () => {
    const themes = createThemes({
      brand: 'teal',
      secondary: 'gold',
      radius: '2px',
      contrast: 'high',
    });
    const args = 'build --brand teal --secondary gold --radius 2px --contrast high';
    assert.equal(await built({}, args), rendered({ themes }));
  });

  for (const [name, preset] of Object.entries(presets)) {
    const spelling = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    it(`takes the preset ${spelling}`, async () => {
      const css = await built({}, `build --brand teal --library ${spelling}`);
      assert.equal(css.replace(/^@charset.*\n/, ''), rendered(preset({ brand: 'teal' })));
    });
  }

  it('gives --channels to the one preset that takes it', async () => {
    assert.match(
      await built({}, 'build --brand red --library shadcn --channels'),
      /--primary: ?[\d.]+ [\d.]+%/,
    );
    await built({}, 'build --brand red --library pico --channels');
  });

  it("warns that a site's toggle does not reach a library's own dark mode", async () => {
    const { status, messages } = await project().run(
      'build --brand red --library bootstrap --dark-class night',
    );
    assert.equal(status, 0);
    assert.match(messages.join(), /warning: bootstrap turns dark by its data-bs-theme attribute/);
  });

  it('warns of a theme that nothing could show', async () => {
    const site = project({ 't.json': { ...THEMES, sepia: { ink: '#421' } } });
    const { status, messages } = await site.run('build --themes t.json --theme-attribute data-x');
    assert.equal(status, 0);
    assert.match(
      messages.join(),
      /warning: The CSS leaves out the theme "sepia"\. Add --storage-key/,
    );
    for (const flag of ['--storage-key k', '--theme sepia']) {
      const { out, messages } = await site.run(`build --themes t.json ${flag}`);
      assert.deepEqual([out.includes('#421'), messages], [true, []]);
    }
  });

  it('reads standard input, and runs a plugin', async () => {
    const site = project({ 't.json': { light: { ink: '#123456' } } });
    const { out } = await site.run(
      'build - --themes t.json --plugins palette',
      'a{color:themify(ink)}',
    );
    assert.doesNotMatch(out, /themify/);
    assert.match(out, /a ?\{\s*color:/);
  });

  it('warns of a misspelt token, unless the tokens are left to tenants', async () => {
    const site = project({ 'a.css': 'a{color:var(--inc)}', 't.json': THEMES });
    for (const flag of ['', '--native']) {
      const { status, messages } = await site.run(`build a.css --themes t.json ${flag}`);
      assert.equal(status, 0);
      assert.match(messages.join('\n'), /^a.css:1:9: warning: .*Did you mean --ink\?$/);
    }
    assert.deepEqual((await site.run('build a.css --native')).messages, []);
    assert.deepEqual((await site.run('build a.css --theme {"inc":"red"}')).messages, []);
  });

  it('writes the names for TypeScript', async () => {
    const axes = { density: { values: { cosy: { gap: '8px' }, 'x"y': {} } } };
    const site = project({ 't.json': { themes: THEMES, axes } });
    await site.run('build --themes t.json --types types/names.d.ts');
    assert.equal(
      site
        .read('types/names.d.ts')
        .replace(/^\/\/.*\n/, '')
        .replace(/\s+/g, ' '),
      `import 'theme-provider-element/choice'; declare module 'theme-provider-element/choice' { ` +
        `interface ThemeNames { "light": true; "dark": true; } ` +
        `interface AxisNames { "density": "cosy" | "x\\"y"; } ` +
        `interface TokenNames { "ink": true; "gap": true; } } `,
    );
  });
});

describe('imports', { concurrency: 2 }, () => {
  it('are inlined with their layer and conditions, and licences stay', async () => {
    const files = {
      'a.css': '@import url(parts/b%20c.css?v=2) layer(base) supports(display:grid) print;a{top:0}',
      'parts/b c.css': '/*! MIT */@import "../d.css";b{top:1px}',
      'd.css': 'd{top:2px}',
    };
    const css = '@media print{@supports (display:grid){@layer base{d{top:2px}b{top:1px}}}}a{top:0}';
    assert.equal(await built(files, 'build a.css'), `/*! MIT */\n${rendered({ css })}`);
  });

  it('find a bare name beside the file, and then in a package', async () => {
    const files = {
      'src/a.css': '@import "near.css";@import "kit";@import "kit/b.css";@import "kit/extra";',
      'src/near.css': 'n{top:0}',
      'node_modules/kit/package.json': { style: 'k.css', exports: { './extra': './e.css' } },
      'node_modules/kit/k.css': 'k{top:0}',
      'node_modules/kit/b.css': 'b{top:0}',
      'node_modules/kit/e.css': 'e{top:0}',
    };
    assert.equal(
      await built(files, 'build src/a.css'),
      rendered({ css: 'n{top:0}k{top:0}b{top:0}e{top:0}' }),
    );
  });

  it("find a package's own dependency where pnpm puts it", async () => {
    const site = project({
      'a.css': '@import "kit/k.css";',
      'node_modules/.pnpm/kit/node_modules/kit/k.css': '@import "reset/r.css";',
      'node_modules/.pnpm/kit/node_modules/reset/r.css': 'r{top:0}',
    });
    symlinkSync('.pnpm/kit/node_modules/kit', site.path('node_modules/kit'));
    assert.equal((await site.run('build a.css')).out, rendered({ css: 'r{top:0}' }));
  });

  it('stay at the top if they are remote, with a warning where that changes them', async () => {
    const remote = '@import url("https://fonts.example/css?family=A;B") screen;';
    const site = project({
      'a.css': `${remote}a{top:0}`,
      'b.css': 'b{top:0}',
      'layered.css': '@import "a.css" layer(x);',
    });
    const out = `${remote}\n${rendered({ css: 'a{top:0}' })}`;
    assert.deepEqual(await site.run('build a.css'), { status: 0, out, messages: [] });
    assert.deepEqual(placesOf(await site.run('build a.css --selector .x')), ['a.css:1:1: warning']);
    assert.deepEqual(placesOf(await site.run('build b.css a.css')), ['a.css:1:1: warning']);
    assert.deepEqual(placesOf(await site.run('build layered.css')), ['a.css:1:1: error']);
  });

  it('keep the addresses of stylesheets, tokens and fonts right from the output', async () => {
    const kept = ['/root.png', 'https://cdn.example/a.png', 'data:image/png;base64,AA', '#mask'];
    const files = {
      'src/a.css': `@import "ü x/b.css";a{background:${kept.map((url) => `url(${url})`)}}`,
      'src/ü x/b.css': 'b{background:url(../b.svg?v=1#c),image-set("2x.png" 2x),var(--logo)}',
      'themes/t.json': {
        light: { logo: 'url(logo.png)', fonts: { Brand: [{ src: '../f.woff2', weight: '700' }] } },
      },
    };
    const site = project(files);
    await site.run('build src/a.css --themes themes/t.json --out public/css/out.css');
    const moved = ['f.woff2', 'src/b.svg?v=1#c', 'src/%C3%BC%20x/2x.png', 'themes/logo.png'];
    assert.deepEqual(
      new Set(urlsIn(site.read('public/css/out.css'))),
      new Set([...kept, ...moved.map((path) => `../../${path}`)]),
    );
    // No path of the machine gets into the output.
    const elsewhere = project(files);
    const args = 'build src/a.css --themes themes/t.json --selector .x --isolate';
    assert.deepEqual(await site.run(args), await elsewhere.run(args));
  });
});

describe('--themes', { concurrency: 2 }, () => {
  const color = ($value) => ({ $type: 'color', $value });
  const one = { default: { ink: '#111' } };
  const withFont = { ink: '#111', fonts: { Brand: 'brand.woff2' } };
  const both = { light: { ink: '#111111' }, dark: { ink: '#eeeeee' } };
  const sets = {
    't/l.json': { ink: color('#111111') },
    't/d.json': '{ "ink": { "$value": "#eeeeee", }, }',
  };
  const studio = [
    { name: 'light', selectedTokenSets: { l: 'enabled' } },
    { name: 'dark', selectedTokenSets: { d: 'enabled' } },
  ];
  const contexts = { light: [{ $ref: 'l.json' }], dark: [{ $ref: 'd.json' }] };
  const resolver = {
    version: '2025.10',
    resolutionOrder: [{ type: 'modifier', name: 'mode', contexts }],
  };

  for (const [kind, path, files, themes] of [
    ["one theme's tokens", 't.json', { 't.json': { $schema: 'x', ink: '#111' } }, one],
    ["one theme's tokens and fonts", 't.json', { 't.json': withFont }, { default: withFont }],
    ['a token file', 't.json', { 't.json': { ink: color('#111111') } }, { default: both.light }],
    ['a stylesheet', 't.css', { 't.css': ':root{--ink:#111}.dark{--ink:#eee}' }, THEMES],
    ["Tokens Studio's folder", 't', { ...sets, 't/$themes.json': studio }, both],
    ["a resolver's folder", 't', { ...sets, 't/site.resolver.json': resolver }, both],
  ]) {
    it(`reads ${kind}`, async () => {
      const css = await built({ 'a.css': CSS, ...files }, `build a.css --themes ${path}`);
      assert.equal(css, rendered({ css: CSS, themes }));
    });
  }

  it('says what it took a file for, which the stylesheet decides', async () => {
    const site = project({ 't.json': { sea: { ink: '#111' }, sand: { ink: '#222' } } });
    for (const [name, taken] of [
      ['ink', 'themes'],
      ['sea-ink', 'groups of tokens'],
    ]) {
      const { status, messages } = await site.run(
        `build --themes t.json --storage-key k --css a{color:var(--${name})}`,
      );
      assert.deepEqual([status, messages.length], [0, 1]);
      assert.match(messages[0], new RegExp(`^t.json: warning: Took "sea", "sand" for ${taken}, `));
    }
  });

  it('takes groups that are named for a purpose for tokens, though their members are alike', async () => {
    const group = { main: '#111', soft: '#222' };
    const site = project({ 't.json': { brand: group, text: group, background: group } });
    const { out } = await site.run('build --themes t.json');
    assert.match(out, /--text-soft: ?#222/);
  });

  for (const [kind, files] of Object.entries({
    'light.json and dark.json': { 'light.json': both.light, 'dark.json': both.dark },
    "Figma's modes": {
      'Light mode.tokens.json': { ink: color('#111111') },
      'Dark mode.tokens.json': { ink: color('#eeeeee') },
    },
    stylesheets: {
      'theme-light.css': ':root{--ink:#111111}',
      'theme-dark.css': ':root{--ink:#eeeeee}',
    },
    'tokens and their overrides for the dark': { 'base.json': both.light, 'dark.json': both.dark },
  })) {
    it(`makes two themes of ${kind}`, async () => {
      const flags = Object.keys(files).flatMap((name) => ['--themes', name]);
      const css = await built({ 'a.css': CSS, ...files }, ['build', 'a.css', ...flags]);
      assert.equal(css, rendered({ css: CSS, themes: both }));
    });
  }

  it('warns of a file of which a later one leaves nothing', async () => {
    const site = project({ 'dark-horse.json': both.dark, 'zen.json': both.light });
    const { status, messages } = await site.run('check --themes *.json');
    assert.equal(status, 0);
    assert.match(messages.join(), /^dark-horse.json: warning: zen.json replaces every token/);
  });

  it('says what to do for files that refer to each other', async () => {
    const site = project({
      'a.json': { navy: color('#000080') },
      'b.json': { ink: color('{navy}') },
    });
    const { messages } = await site.run('build --themes *.json');
    assert.match(messages.join(), /^b.json:2:3: error: .*in a resolver/);
  });

  it('lays files over a brand, and over each other', async () => {
    const { light, dark } = createThemes({ brand: 'teal' });
    const files = { 'all.json': { gap: '1px' }, 'dark.json': { dark: { gap: '2px' } } };
    assert.equal(
      await built(files, 'build --brand teal --themes all.json --themes dark.json'),
      rendered({ themes: { light: { ...light, gap: '1px' }, dark: { ...dark, gap: '2px' } } }),
    );
  });
});

describe('files as people save them', { concurrency: 2 }, () => {
  const css = 'a{\r\ncolor:var(--ink);content:"é→"}';
  const json =
    '// Ours\r\n{ "light": { "ink": "#111", /* "x": 1, */ "home": "url(https://a.example/,})", }, }';
  const themes = { light: { ink: '#111', home: 'url(https://a.example/,})' } };
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  for (const [name, encode] of Object.entries({
    'UTF-8 with a BOM': (text) => `\ufeff${text}`,
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16 with no BOM, big end first': (text) => utf16(text).swap16(),
  })) {
    it(`reads ${name}, with comments and trailing commas`, async () => {
      const files = { 'mes thèmes/a [1].css': encode(css), 'mes thèmes/t.json': encode(json) };
      const [sheet, file] = Object.keys(files);
      const out = await built(files, ['build', sheet, '--themes', file]);
      assert.equal(out, `@charset "UTF-8";\n${rendered({ css: css.replace('\r\n', ''), themes })}`);
    });
  }

  it('expands patterns in order, and passes over packages and hidden files', async () => {
    const names = ['s/b', 's/a', 's/x/y/c', 's/node_modules/no', 's/.no', 'd1', 'e2', 'f3'];
    const files = Object.fromEntries(
      names.map((name) => [`${name}.css`, `${name.split(/\W/).at(-1)}{top:0}`]),
    );
    assert.equal(
      await built(files, 'build s/**/*.css {d,e}?.css [e-f][0-9].css'),
      rendered({ css: ['a', 'b', 'c', 'd1', 'e2', 'f3'].map((name) => `${name}{top:0}`).join('') }),
    );
  });
});

describe('a build that fails', { concurrency: 2 }, () => {
  const LAST = 'last{good:output}';
  const themes = (content) => [{ 't.json': content }, '--themes t.json'];

  for (const [files, args, message, expectedStatus = 1] of [
    [{}, 'a.css', /^a.css: error: Could not read the file: no such file/],
    [{}, 'src/*.css', /No file matches src\/\*\.css/],
    [{ 'a/b.css': '' }, 'a', /^a: error: .*it is a folder/],
    [{ 'a.scss': '$a: 1;' }, 'a.scss', /^a.scss: error: This is not plain CSS/],
    [{ 'a.css': '\n@import "./b.css";' }, 'a.css', /^a.css:2:1: error: Could not read b.css/],
    [
      { 'a.css': '@import "b.css";', 'b.css': '@import "a.css";' },
      'a.css',
      /^b.css:1:1: .*a.css → b.css → a.css/,
    ],
    [
      { 'a.css': '@import "b.css";', 'b.css': 'a{}\nb{' },
      'a.css',
      /^b.css:2:2: error: Unclosed block/,
    ],
    [
      { 'a.css': Buffer.from('/* é */\na{content:"é"}', 'latin1') },
      'a.css',
      /^a.css:2:12: .*UTF-8/,
    ],
    [...themes('{\n"light": {} "dark": {} }'), /^t.json:2:13: error: Invalid JSON/],
    [...themes('{\n"light": {'), /^t.json:2:11: error: .*ends too early/],
    [...themes('{\n"light": { "ink": tru }}'), /^t.json:2:22: error: Invalid JSON/],
    [...themes('{ light: {} }'), /^t.json:1:3: error: Invalid JSON/],
    [...themes(''), /^t.json: error: The file is empty. Export it again.$/],
    [{ 't.js': 'export default {}' }, '--themes t.js', /^t.js: error: .*Save the themes as JSON/],
    [
      { 'a.css': '@font-face{font-family:x;src:var(--ink)}', 't.json': THEMES },
      'a.css --themes t.json',
      /error: In compiled CSS, nothing can switch @font-face x/,
    ],
    [...themes({ dark: { extends: 'lihgt' } }), /^t.json:2:3: error: No theme "lihgt"/],
    [...themes({ light: { ink: 'red;' } }), /^t.json:3:5: error: Token "ink"/],
    [
      ...themes({ ink: { $type: 'color', $value: '{nope}' } }),
      /^t.json:2:3: error: "ink" refers to/,
    ],
    [
      { 'a.css': '', file: '' },
      'a.css --types file/names.d.ts',
      /^file\/names.d.ts: error: Could not write/,
    ],
    [{}, 'out.css', /^out.css: error: --out out.css is also an input/, 2],
    [{}, '*.css', /^out.css: error: .*as it matches \*\.css/, 2],
    [{ 'a.css': '@import "out.css";' }, 'a.css', /^a.css:1:1: error: .*as it is imported here/, 2],
    [{ 't.json': THEMES }, '--themes t.json --types t.json', /--types t.json is also an input/, 2],
  ]) {
    it(`gives one message and keeps the output: ${message.source}`, async () => {
      const site = project({ ...files, 'out.css': LAST });
      const before = readdirSync(site.path('.'));
      const { status, out, messages } = await site.run(`build ${args} --out out.css`);
      assert.deepEqual(
        [status, out, messages.length],
        [expectedStatus, '', 1],
        messages.join('\n'),
      );
      assert.match(messages[0], message);
      assert.deepEqual([site.read('out.css'), readdirSync(site.path('.'))], [LAST, before]);
    });
  }

  it('refuses an output that is a link to an input, or that a pattern would match next time', async () => {
    const site = project({ 'a.css': LAST });
    symlinkSync('a.css', site.path('soft'));
    linkSync(site.path('a.css'), site.path('hard'));
    for (const args of ['a.css --out soft', 'a.css --out hard', '**/*.css --out new/b.css'])
      assert.equal((await site.run(`build ${args}`)).status, 2, args);
    assert.equal(site.read('a.css'), LAST);
  });
});

it('replaces the output in one step, through a link and with its permissions', async () => {
  const site = project({ 'a.css': 'a{top:0}', 'real.css': '' });
  symlinkSync('real.css', site.path('out.css'));
  chmodSync(site.path('real.css'), 0o640);
  const { ino } = statSync(site.path('real.css'));
  await site.run('build a.css --out out.css');
  const after = statSync(site.path('real.css'));
  assert.equal(site.read('real.css'), rendered({ css: 'a{top:0}' }));
  assert.deepEqual(
    [lstatSync(site.path('out.css')).isSymbolicLink(), after.mode & 0o777],
    [true, 0o640],
  );
  assert.notEqual(after.ino, ino);
});

describe('--head', () => {
  it('writes a .js file in ASCII, so that a page in any encoding reads the same names', async () => {
    const site = project({
      'themes.json': { themes: { été: { ink: 'red' }, hiver: { ink: 'blue' } } },
    });
    const { status } = await site.run('build --themes themes.json --storage-key k --head head.js');
    assert.equal(status, 0);
    assert.match(site.read('head.js'), /\\u00e9t\\u00e9/);
    assert.doesNotMatch(site.read('head.js'), /[^\0-\x7f]|^</);
  });
});
