import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BRAND, NAVY } from '../colors.js';
import { importInNode, INSTALLED_IN, newFolder, open, save } from '../reader.js';
import { codeIn } from '../samples.js';

const GUIDE = 'docs/guides/compile.md';
const DARK_VISITOR = { stored: { theme: 'dark' } };

/** Runs commands in a new folder with these files. In a clone, the built program stands in for npx. */
function runIn(files, commands) {
  const folder = newFolder(INSTALLED_IN);
  save(files, folder);
  const program = INSTALLED_IN ? '$&' : `"${process.execPath}" "${resolve('dist/cli/main.js')}"`;
  const line = commands
    .trim()
    .replaceAll('npx theme-provider-element', program)
    .replaceAll('\n', ' && ');
  const { status, stderr } = spawnSync(line, { cwd: folder, shell: true, encoding: 'utf8' });
  return { status, stderr, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

/** Gives a function that reads what the commands wrote. */
function build(commands, files) {
  const [css] = codeIn(GUIDE, 'Build a stylesheet');
  const { status, stderr, read } = runIn({ 'site.css': css, ...files }, commands);
  assert.deepEqual([status, stderr], [0, '']);
  return read;
}

export default {
  'README.md': {
    async 'The same with no script'(command) {
      const { page, styles } = await open(
        `<link rel="stylesheet" href="node_modules/bootstrap/dist/css/bootstrap.css" />
        <link rel="stylesheet" href="theme.css" /><style>* { transition: none !important }</style>
        <button class="btn btn-primary"></button><a href="#"></a>`,
        { files: { '/theme.css': build(command)('theme.css') } },
      );
      assert.deepEqual(await styles('button', 'backgroundColor'), [BRAND]);
      const light = await styles('a', 'color');
      await page.evaluate("document.documentElement.dataset.bsTheme = 'dark'");
      assert.notDeepEqual(await styles('a', 'color'), light);
    },
  },

  'docs/reference/command.md': {
    'The command'(commands) {
      const files = { 'card.css': 'a { color: var(--ink) }', 'themes.json': '{ "ink": "teal" }' };
      assert.match(build(commands, files)('card.built.css'), /color: ?teal/);
    },
  },

  [GUIDE]: {
    async 'Build a stylesheet'(css, commands) {
      const files = { '/theme.css': build(commands, { 'site.css': css })('theme.css') };
      const { style, prefer } = await open('<link rel=stylesheet href=theme.css><button>', {
        files,
      });
      const light = await style('html', 'backgroundColor');
      assert.equal(await style('button', 'backgroundColor'), BRAND);
      await prefer('dark');
      assert.notEqual(await style('html', 'backgroundColor'), light);
    },
    async 'Let visitors switch'(commands, html) {
      const read = build(commands);
      // This script runs before anything of the body can be painted.
      const probe =
        '<script>early = getComputedStyle(document.documentElement).backgroundColor</script>';
      const whole = html.replace('</head>', `${probe}$&`);
      const { page, style, logs } = await open(whole, {
        files: { '/theme.css': read('theme.css'), '/theme.js': read('theme.js') },
      });
      const light = await style('html', 'backgroundColor');
      await page.click('button');
      const dark = await style('html', 'backgroundColor');
      assert.notEqual(dark, light);
      await page.reload();
      assert.equal(await page.evaluate('early'), dark);
      await page.click('button');
      assert.deepEqual([await style('html', 'backgroundColor'), logs], [light, []]);
    },
    'Check the CSS against the themes'(css, commands, printed) {
      const { status, stderr } = runIn({ 'card.css': css }, commands);
      assert.deepEqual([status, stderr], [1, printed]);
    },
    async 'Compile for each request'(jsx) {
      const { html } = await importInNode(`${jsx}
        import { renderToString } from 'react-dom/server';
        import { ThemeProvider } from 'theme-provider-element/choice/react';
        export const html = renderToString(
          <ThemeProvider storageKey="theme"><Branded brand="navy"><button /></Branded><button /></ThemeProvider>,
        );`);
      const [inside, outside] = await (await open(html)).styles('button', 'backgroundColor');
      assert.equal(inside, NAVY);
      assert.notEqual(outside, NAVY);
      const { style } = await open(html, DARK_VISITOR);
      assert.equal(await style('section', 'colorScheme'), 'dark');
      assert.notEqual(await style('button', 'backgroundColor'), NAVY);
    },
  },
};
