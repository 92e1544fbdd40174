import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BLACK, BRAND, DARK_BOOTSTRAP, GOLD, NAVY, SKY_BLUE, TEAL, WHITE } from '../colors.js';
import {
  bundle,
  expectStyles,
  INSTALLED_IN,
  open,
  openPart,
  PROJECT,
  run,
  save,
  shell,
} from '../reader.js';
import { codeIn } from '../samples.js';

/** Gives the check for a sample whose headings change colour with its switcher. */
const expectSwitch = (light, dark) => async (html) => {
  const { page, styles } = await openPart(html);
  assert.deepEqual(await styles('h2', 'color'), light);
  await page.click('theme-switcher');
  assert.deepEqual(await styles('h2', 'color'), dark);
};

async function buildWidget(js, command) {
  if (!INSTALLED_IN) return bundle(js, {}, { format: 'iife' });
  save({ 'main.js': js });
  shell(command);
  return readFileSync(join(PROJECT, 'widget.js'), 'utf8');
}

const onEmptyPage = (js) => run(js, { html: '' });

export default {
  'docs/guides/libraries.md': {
    "Use a library's CSS": expectStyles(open, '.card', 'display', 'flex', 'block'),
    "Set the library's variables": expectStyles(openPart, '.card', 'borderRadius', '16px'),
    async "Switch the library's dark mode"(html) {
      const { page, style } = await openPart(html);
      assert.equal(await style('.card', 'backgroundColor'), WHITE);
      await page.click('theme-switcher >>> button');
      assert.equal(await style('.card', 'backgroundColor'), DARK_BOOTSTRAP);
    },
    async 'Style tooltips and dialogs'(html) {
      const { page, style, settled } = await openPart(html);
      await settled();
      await page.hover('button');
      await page.waitForSelector('body > .tooltip');
      assert.equal(await style('.tooltip-inner', 'backgroundColor'), BLACK);
    },
  },

  'docs/guides/nesting.md': {
    async 'Nest providers, and theme portals'(html) {
      const { styles } = await open(html);
      assert.deepEqual(await styles('p', 'backgroundColor'), [WHITE, BLACK, BLACK]);
      assert.equal((await styles('p', 'color'))[2], GOLD);
    },
    'Add CSS for one section': expectSwitch([BLACK, NAVY], [WHITE, SKY_BLUE]),
    'Give a section its own light and dark': expectSwitch(
      ['rgb(128, 0, 0)'],
      ['rgb(255, 192, 203)'],
    ),
    async 'Theme portals by a selector'(html) {
      const { page, style } = await openPart(html);
      await page.click('button');
      assert.equal(await style('body > .toast', 'backgroundColor'), GOLD);
    },
    async 'Theme one element with `attach`'(html) {
      const { page, style } = await openPart(html);
      assert.equal(await style('dialog', 'color'), TEAL);
      await page.keyboard.press('Escape');
      assert.equal(await style('dialog', 'color'), BLACK);
    },
  },

  'docs/guides/embedding.md': {
    async 'Embed a widget'(html) {
      const { style } = await open(
        `${html}<style>html { font-size: 9px } label { color: red }</style>`,
      );
      assert.equal(await style('button', 'paddingLeft'), '16px');
      assert.equal(await style('label', 'color'), BLACK);
    },
    async "Follow the page's dark mode"(html) {
      const { page, style } = await openPart(html, { scheme: 'dark' });
      assert.equal(await style('p', 'color'), BLACK);
      await page.evaluate('document.documentElement.dataset.theme = "dark"');
      assert.equal(await style('p', 'color'), WHITE);
    },
    async 'From one script tag'(tag, js, command) {
      const files = { '/widget.js': await buildWidget(js, command) };
      for (const [html, color] of [
        [tag, BRAND],
        [tag.replace('#c2185b', 'url(/spy)'), 'rgb(11, 122, 92)'],
        [tag.replace(/data-accent=".*"/, ''), 'rgb(11, 122, 92)'],
      ]) {
        assert.equal(await (await open(html, { files })).style('button', 'backgroundColor'), color);
      }
      const { style } = await openPart(
        `<theme-provider global theme="dark" css="button { padding: 40px }">
          <script src="widget.js"></script>
        </theme-provider>`,
        { files },
      );
      assert.equal(await style('button', 'paddingTop'), '1px');
      assert.equal(await style('button', 'colorScheme'), 'normal');
    },
  },

  'docs/reference/imports.md': {
    'Ship only the features you use': expectStyles(onEmptyPage, 'p', 'color', TEAL),
    'Add a feature': expectStyles(onEmptyPage, '.card', 'display', 'flex'),
    async 'Find out which feature is missing'(message) {
      const [js] = codeIn('docs/reference/imports.md', 'Ship only the features you use');
      const listen = `addEventListener('theme-error', (event) => {
        event.preventDefault();
        window.reported = event.detail.message;
      });`;
      const { page, style } = await onEmptyPage(listen + js.replace(' css=', ' native css='));
      assert.equal(await page.evaluate('reported'), message.trim());
      assert.equal(await style('p', 'color'), BLACK);
    },
    async 'Load a feature later'(feature, later) {
      const [js] = codeIn('docs/reference/imports.md', 'Ship only the features you use');
      const dialog = `await document.querySelector('theme-provider').ready;
        document.body.insertAdjacentHTML('beforeend', '<dialog open><p></p></dialog>');`;
      const modules = { 'use-portals.js': feature };
      const { styles } = await run(js + dialog + later, { html: '', modules });
      assert.deepEqual(await styles('p', 'color'), [TEAL, TEAL]);
    },
  },

  'docs/reference/themable-css.md': {
    async 'Themable CSS'(css) {
      const { style } = await openPart(
        `<theme-provider theme='{"accent": "teal", "wide": "100px"}'>
        <style type="text/theme">${css}</style><p></p><button></button></theme-provider>
        <style>button { border-radius: 3px }</style>`,
        { intended: /radius/ },
      );
      assert.equal(await style('theme-provider', 'borderLeftColor'), TEAL);
      assert.equal(await style('button', 'borderRadius'), '3px');
      assert.equal(await style('p', 'columnCount'), '2');
    },
  },
};
