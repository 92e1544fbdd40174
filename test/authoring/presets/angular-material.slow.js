import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { it } from 'node:test';
import { material } from '../../../dist/entries/libraries.js';
import { testFills } from './support/test-options.js';
import { testPreset } from './support/test-preset.js';

const ANGULAR_THEME = '/node_modules/@angular/material/prebuilt-themes/azure-blue.css';

const head = `<style>
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 12px }
</style>`;

testPreset(
  'material, on Angular Material',
  {
    preset: material,
    stylesheets: [ANGULAR_THEME],
    script: new URL('pages/angular-material.js', import.meta.url),
    head,
    stock: ['#005cbb', '#d7e3ff', '#dae2f9', '#343dff', '#faf9fd', '#e0e2ec', '#565e71'],
    text: 'p',
    button: '#main',
    radius: '#main',
    font: '#styled',
    override: {
      css: '#sample { --mat-sys-primary: rgb(1, 2, 3) }',
      target: '#main',
      property: 'background-color',
    },
  },
  (getPage) => {
    testFills(getPage, { preset: material, primary: ['#main'], secondary: '#second' });

    it('sets every colour and font of a prebuilt theme, but for black', async () => {
      const theme = await readFile(new URL(`../../..${ANGULAR_THEME}`, import.meta.url), 'utf8');
      const names = theme.match(/mat-sys-[\w-]+(?=: (?:#(?!000000)|Roboto))/g);
      const { dark } = material({ brand: '#c2185b', font: 'Georgia' }).themes;
      assert.ok(names.length > 50);
      assert.deepEqual(
        names.filter((name) => !dark[name]),
        [],
      );
    });
  },
);
