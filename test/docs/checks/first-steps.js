import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { contrast } from 'theme-provider-element/colors';
import { BLACK, BRAND, NAVY, SKY_BLUE, TEAL, WHITE } from '../colors.js';
import { bundle, INSTALLED_IN, onCleanup, open, PROJECT, run, save, visit } from '../reader.js';
import { promisedLogs } from '../samples.js';

const project = JSON.parse(readFileSync('package.json'));

/** Starts `npx vite` in the project, and gives the address that it prints. */
async function startVite() {
  const args = [join(PROJECT, 'node_modules/vite/bin/vite.js'), '--host', '127.0.0.1'];
  const vite = spawn(process.execPath, args, { cwd: PROJECT });
  onCleanup(() => vite.kill());
  let output = '';
  for await (const chunk of vite.stdout.iterator({ destroyOnReturn: false })) {
    const [url] = /http:\S+\//.exec((output += stripVTControlCharacters(`${chunk}`))) ?? [];
    if (url) return url;
  }
  assert.fail(output);
}

/** Opens a folder of files: with Vite as the guide says, where that is installed. */
async function openFiles({ 'index.html': html, ...others }) {
  if (INSTALLED_IN) {
    save({ 'index.html': html, ...others });
    return visit(await startVite(), { waitUntil: 'networkidle0' });
  }
  const files = {};
  for (const [name, text] of Object.entries(others))
    files[`/${name}`] = name.endsWith('.js') ? await bundle(text) : text;
  return open(html, { files });
}

async function expectRememberedSwitch({ page, style }, selector, name, light, dark) {
  assert.equal(await style(selector, name), light);
  await page.click('theme-switcher');
  assert.equal(await style(selector, name), dark);
  await page.reload();
  assert.equal(await style(selector, name), dark);
}

export default {
  'README.md': {
    async 'theme-provider-element'(html, commands) {
      const opened = await open(html);
      await expectRememberedSwitch(opened, 'p', 'color', NAVY, 'rgb(255, 165, 0)');
      assert.equal(await opened.style('body > p', 'color'), BLACK);
      // One of these runs this very test, so they are only checked to exist.
      const names = [...commands.matchAll(/^npm (\w+)/gm)].map(([, name]) => name);
      assert.deepEqual(
        names.filter((name) => name in project.scripts),
        ['start', 'test'],
      );
    },
    async 'One brand colour on a real library'(js) {
      const html = `<link rel="stylesheet" href="node_modules/bootstrap/dist/css/bootstrap.css" />
        <style>* { transition: none !important }</style>
        <theme-provider global contents>
          <button class="btn btn-primary">Save</button><a href="#">A link</a>
          <input class="form-check-input" type="checkbox" checked />
        </theme-provider>`;
      const { style, prefer } = await run(js, { html });
      const fills = [
        await style('button', 'backgroundColor'),
        await style('input', 'backgroundColor'),
      ];
      assert.deepEqual(fills, [BRAND, BRAND]);
      for (const scheme of ['light', 'dark']) {
        await prefer(scheme);
        for (const [text, ground] of [
          ['button', 'button'],
          ['a', 'body'],
        ]) {
          const ratio = contrast(
            await style(text, 'color'),
            await style(ground, 'backgroundColor'),
          );
          assert.ok(ratio >= 4.5, `${text} has ${ratio}:1 in the ${scheme} theme`);
        }
      }
    },
    async "A library's CSS, in one part of a page"(html) {
      const { styles } = await open(html);
      assert.deepEqual(await styles('.card', 'display'), ['flex', 'block']);
      assert.deepEqual(await styles('.card', 'color'), ['rgb(33, 37, 41)', 'rgb(255, 0, 0)']);
    },
  },

  'docs/guides/getting-started.md': {
    // installed.js runs these.
    'Install the package'(pack, install) {
      assert.match(pack, /^npm pack$/m);
      assert.ok(install.endsWith(`./${project.name}-${project.version}.tgz\n`));
    },
    async 'Theme part of a page'(html) {
      const { styles } = await open(`${html}<style>p { border-radius: 3px }</style>`, {
        intended: /radius/,
      });
      assert.deepEqual(await styles('p', 'color'), [TEAL, BLACK]);
      assert.deepEqual(await styles('p', 'borderRadius'), ['3px', '3px']);
    },
    async 'Offer a light and a dark theme'(html) {
      const opened = await openFiles({ 'index.html': html });
      await expectRememberedSwitch(opened, 'theme-provider', 'backgroundColor', WHITE, BLACK);
    },
    async 'Keep the CSS and the themes in files'(css, json, html) {
      const opened = await openFiles({ 'index.html': html, 'card.css': css, 'themes.json': json });
      await expectRememberedSwitch(opened, 'theme-provider', 'backgroundColor', WHITE, BLACK);
    },
    async 'Set it up from JavaScript'(html, js) {
      const { style, logs } = await openFiles({ 'index.html': html, 'main.js': js });
      assert.equal(await style('p', 'color'), SKY_BLUE);
      assert.equal(await style('p', 'backgroundColor'), BLACK);
      assert.deepEqual(
        logs.filter((line) => !/vite|Lit is in dev|404/.test(line)),
        promisedLogs(js),
      );
    },
  },
};
