import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { tailwindFor } from '../../demo/libraries/tailwind.js';
import { DAISY, TAILWIND } from '../libraries/markup.js';
import { placesOf, project, run } from './program.js';

const THEMES = { light: { ink: '#111', paper: '#fff' }, dark: { ink: '#eee', paper: '#000' } };
const CLEAN = { status: 0, out: '', messages: [] };

const check = (css, themes = THEMES, flags = '') =>
  project({ 'a.css': css, 't.json': themes }).run(`check a.css --themes t.json ${flags}`);

describe('check', { concurrency: 2 }, () => {
  it('gives the place, the themes and the nearest name of a misspelt variable', async () => {
    assert.deepEqual(await check('a {\r\n  border: 1px solid var(--papre);\r\n}'), {
      status: 1,
      out: '',
      messages: [
        'a.css:2:21: error: --papre is not defined by the CSS or by the themes "light" and "dark". Did you mean --paper?',
      ],
    });
  });

  it('names the one theme that lacks a token, and what it has in its place', async () => {
    const themes = { light: { accent: 'red' }, dark: { acent: 'pink' } };
    const { messages } = await check('a{color:var(--accent)}', themes);
    assert.deepEqual(messages, [
      'a.css:1:9: error: --accent is not defined by the CSS or by the theme "dark". Is "acent" misspelt there?',
    ]);
  });

  it("names the axis's value that lacks a token", async () => {
    const axes = { density: { values: { cosy: { gap: '8px' }, compact: {} } } };
    const { messages } = await check('a{gap:var(--gap)}', { themes: { light: {} }, axes });
    assert.match(messages.join(), /^a.css:1:7: .* the theme "light" with density:compact\./);
  });

  it('accepts every way in which a variable gets its value', async () => {
    const css = `@import "b.css"; @property --angle { syntax: "<angle>"; inherits: false; initial-value: 0deg }
      @function --twice(--x) { result: calc(var(--x) * 2) }
      @supports (color: var(--any)) { a { color: var(--ink, var(--never-reached)) } }
      @media (min-width: var(--wide)) { a { top: var(--other-file); rotate: var(--angle) } }
      a { left: var(--x,); color: var(--ink-alpha_primary); content: "var(--text)" /* var(--note) */ }
      a { width: var(--radix-width); height: var(--row); color: var(--app-ink); *zoom: 1 }
      a { filter: progid:DXImageTransform.Microsoft.Alpha(Opacity=50); --json: { "a": 1 }; --empty: ; }
      @theme { --color-*: initial } @layer base { a { @apply bg-(--any); } }
      .dark a, [data-theme="dark"] b { color: var(--glow) }`;
    const themes = {
      base: { wide: '40em' },
      light: { extends: 'base', ink: '#111' },
      dark: { extends: 'base', ink: '#eee', glow: 'red' },
    };
    const site = project({ 'a.css': css, 'b.css': 'b{--other-file:0}', 't.json': themes });
    const flags = '--themes t.json --keep --radix-* --keep gap,row --var-prefix app-';
    assert.deepEqual(await site.run(`check a.css ${flags}`), CLEAN);
  });

  it('passes over keyframes that nothing plays', async () => {
    const css = '@keyframes a{to{top:var(--x)}}\n@keyframes b{to{top:var(--y)}}\nb{animation:1s b}';
    assert.deepEqual(placesOf(await check(css)), ['a.css:2:21: error']);
  });

  it('reports each kind of CSS that would be dropped', async () => {
    const lines = [
      'a { color red }',
      '@import "late.css";',
      'a { color: red',
      '    top: 0 }',
      'a { color: var(ink) }',
      'a { color: ; }',
      ':root { --wide: 40em } @media (min-width: var(--wide)) { a { top: 0 } }',
      '// a note',
      'a { top: 0 }',
      'a { top: 0',
    ];
    const { status, messages } = await check(lines.join('\n'));
    assert.equal(status, 1);
    const expected = [
      /^a.css:1:5: error: Skipped invalid CSS/,
      /^a.css:2:1: error: Ignored @import "late.css"/,
      /^a.css:3:15: error: top is dropped.*Put a ; here/,
      /^a.css:5:12: error: .*Write var\(--ink\)/,
      /^a.css:6:11: error: color is dropped/,
      /^a.css:7:43: error: Browsers do not read var\(--wide\)/,
      /^a.css:8:1: error: The next rule is dropped/,
      /^a.css:10:3: error: Unclosed block/,
    ];
    assert.equal(messages.length, expected.length, messages.join('\n'));
    expected.forEach((pattern, index) => assert.match(messages[index], pattern));
  });

  it('finds bad and circular tokens in the file, and not what follows from them', async () => {
    const dark = {
      a: 'var(--b)',
      b: 'var(--a)',
      c: 'var(--a)',
      d: 'red;',
      e: 'var(--inck)',
      ink: 'red',
    };
    const result = await check('a{color:var(--c)}', { light: { c: 'red', d: 'red' }, dark });
    assert.deepEqual(placesOf(result), [
      't.json:7:5: error',
      't.json:10:5: error',
      't.json:11:5: error',
    ]);
    assert.match(result.messages[0], /"a" of the theme "dark" refers to itself: a → b → a\. Give/);
    assert.match(result.messages[1], /Remove any ;/);
    assert.match(result.messages[2], /Did you mean --ink\?/);
  });

  it('finds a hex colour with a wrong digit', async () => {
    const light = { a: '#12345', b: '#1234', c: '#12345g', selector: '#main' };
    assert.deepEqual(placesOf(await check('', { light })), [
      't.json:3:5: error',
      't.json:5:5: error',
    ]);
  });

  it('reports each kind of pair below 4.5:1, with a colour that would do', async () => {
    const light = {
      primary: '#fff',
      'primary-foreground': '#777',
      'md-sys-color-surface': '0 0% 100%',
      'md-sys-color-on-surface': 'var(--primary-foreground)',
      accent: 'light-dark(white, black)',
      'on-accent': 'yellow',
      // These are enough, or are no pair, or cannot be judged.
      card: '#fff',
      'card-foreground': '#767676',
      'text-link': '#fff',
      'text-on-link': '#fff',
      glass: '#fff3',
      'glass-foreground': '#fff',
      disabled: '#fff',
      'on-disabled': '#ccc',
    };
    const result = await check('', { light });
    assert.deepEqual(placesOf(result), [
      't.json:4:5: error',
      't.json:6:5: error',
      't.json:8:5: error',
    ]);
    assert.match(
      result.messages[0],
      /"primary-foreground" on "primary" .* 4\.47:1 in the theme "light".* #767676/,
    );
  });

  it('adds the tokens that nothing uses with --unused', async () => {
    const light = {
      ink: 'var(--grey)',
      grey: '#333',
      old: { blue: 'blue' },
      chart: 'red',
      mode: 'a',
    };
    const css = '@container style(--mode: a) { a { color: var(--ink) } }';
    assert.deepEqual(await check(css, { light }), CLEAN);
    assert.deepEqual((await check(css, { light }, '--unused --keep chart')).messages, [
      't.json:6:7: error: Nothing uses the token "old-blue". Remove it, or name it with --keep.',
    ]);
  });

  it('prints JSON for other programs, also of a file that is broken', async () => {
    const { status, out, messages } = await check('a{color:var(--inc)}', THEMES, '--format json');
    const [{ message, ...fields }, ...others] = JSON.parse(out);
    assert.deepEqual([status, messages, others], [1, [], []]);
    assert.match(message, /--inc/);
    assert.deepEqual(fields, {
      ...{ file: 'a.css', line: 1, column: 9, severity: 'error', code: 'missing-token' },
      ...{ token: 'inc', themes: ['light', 'dark'], suggestion: 'ink' },
    });
    assert.equal(JSON.parse((await check('', '{', '--format json')).out)[0].code, 'invalid-json');
    assert.equal((await check('', THEMES, '--format json')).out, '[]\n');
  });
});

describe('check on real libraries', { concurrency: 2 }, () => {
  async function findings(args, cwd) {
    const { status, out } = await run(`check ${args} --format json`, cwd);
    return [status, ...JSON.parse(out).map(({ severity, token }) => `${severity} ${token}`)];
  }
  const inPackages = (args) => findings(args, 'node_modules');

  it("has nothing to say of a site's own copy of Bootstrap, but for a slip beside it", async () => {
    const site = project({
      'bootstrap.css': readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'),
      'site.css': 'a{color:var(--bs-primray)}',
    });
    assert.deepEqual(await site.run('check bootstrap.css'), CLEAN);
    assert.deepEqual(placesOf(await site.run('check *.css')), ['site.css:1:9: error']);
  });

  it("passes daisyUI, and warns of the one variable that it takes from Tailwind's theme", async () => {
    assert.deepEqual(await inPackages('daisyui/daisyui.css'), [0, 'warning color-black']);
  });

  for (const [name, files] of Object.entries({
    Pico: '@picocss/pico/css/pico.css',
    'Open Props':
      'open-props/{open-props,normalize,buttons}.min.css --themes open-props/open-props.min.css',
    'a built shadcn app': '@rjsf/shadcn/dist/default.css',
  })) {
    it(`has nothing to say of ${name}`, async () => assert.deepEqual(await inPackages(files), [0]));
  }

  it("has nothing to say of Tailwind's output, with and without daisyUI", async () => {
    const site = project({
      'plain.css': await tailwindFor(TAILWIND),
      'daisy.css': await tailwindFor(DAISY, '@plugin "daisyui" { logs: false }'),
    });
    // The markup has the class w-[var(--w)], whose variable is for a script to set.
    for (const args of ['plain.css --keep w', 'daisy.css'])
      assert.deepEqual(await site.run(`check ${args}`), CLEAN);
  });

  it("finds the two pairs among shadcn's own colours that are below 4.5:1", async () => {
    const [status, ...found] = await inPackages('--themes @rjsf/shadcn/dist/default.css');
    const errors = found.filter((each) => each.startsWith('error'));
    assert.deepEqual(
      [status, errors],
      [1, ['error muted-foreground', 'error destructive-foreground']],
    );
  });

  it('has nothing to say of the themes of a brand, with any preset', async () => {
    const presets = Object.keys(await import('../../dist/entries/libraries.js'));
    const site = project();
    for (const flag of ['', ...presets.map((name) => `--library ${name}`)])
      assert.deepEqual(await site.run(`check --brand #ffcc00 ${flag}`), CLEAN, flag);
  });
});
