import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ionic } from '../../../dist/entries/libraries.js';
import { testFills } from './support/test-options.js';
import { testPreset } from './support/test-preset.js';

const IONIC = '/node_modules/@ionic/core';

/** Ionic has two looks, and a component's `mode` picks one. */
const components = (mode) =>
  `
<div class="row">
  <ion-button>Save</ion-button>
  <ion-button fill="outline">Outline</ion-button>
  <ion-button fill="clear">Clear</ion-button>
  <ion-button disabled>Off</ion-button>
  <ion-button color="secondary" data-own-color>Second</ion-button>
  <ion-fab-button><ion-icon name="add"></ion-icon></ion-fab-button>
  <ion-badge>New</ion-badge>
  <ion-chip color="primary">Chip</ion-chip>
  <ion-spinner color="primary"></ion-spinner>
  <ion-checkbox checked>Checked</ion-checkbox>
  <ion-toggle checked>Toggle</ion-toggle>
  <ion-radio-group value="a"><ion-radio value="a">Radio</ion-radio></ion-radio-group>
  <ion-range value="40" pin></ion-range>
  <ion-progress-bar value="0.6"></ion-progress-bar>
  <ion-input label="Solid" label-placement="stacked" fill="solid" value="Text" class="has-focus"></ion-input>
  <ion-textarea label="Outline" label-placement="stacked" fill="outline" rows="1" class="has-focus"></ion-textarea>
  <ion-select label="Select" value="a"><ion-select-option value="a">A</ion-select-option></ion-select>
  <ion-input-otp length="2"></ion-input-otp>
  <ion-searchbar show-cancel-button="always"></ion-searchbar>
  <ion-segment value="a">
    <ion-segment-button value="a">Day</ion-segment-button><ion-segment-button value="b">Week</ion-segment-button>
  </ion-segment>
  <ion-toolbar color="primary"><ion-title>Title</ion-title></ion-toolbar>
  <ion-toolbar>
    <ion-buttons slot="start"><ion-back-button default-href="/"></ion-back-button></ion-buttons>
    <ion-buttons slot="end"><ion-button>Edit</ion-button></ion-buttons>
  </ion-toolbar>
  <ion-tab-bar selected-tab="a"><ion-tab-button tab="a"><ion-label>Home</ion-label></ion-tab-button></ion-tab-bar>
  <ion-card><ion-item><ion-label color="primary">Item</ion-label></ion-item><ion-button fill="clear">Action</ion-button></ion-card>
  <ion-item-option>Archive</ion-item-option>
  <ion-datetime presentation="month" value="2020-02-12" month-values="1,2" show-default-buttons></ion-datetime>
</div>`.replace(/<ion-[\w-]+/g, `$& mode="${mode}"`);

const html = `
<style>
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 12px }
  .row > :is(ion-range, ion-progress-bar, ion-input, ion-textarea, ion-select, ion-searchbar, ion-segment,
    ion-toolbar, ion-tab-bar, ion-datetime) { flex: none; width: 210px }
</style>
<p class="row">Plain text <a href="#a">A link</a></p>
<div class="row ion-palette-dark"><ion-badge>Dark part</ion-badge></div>
${components('md')}${components('ios')}`;

testPreset(
  'ionic',
  {
    preset: ionic,
    stylesheets: ['core', 'normalize', 'typography', 'palettes/dark.class'].map(
      (name) => `${IONIC}/css/${name}.css`,
    ),
    head: `<script type="module" src="${IONIC}/dist/ionic/ionic.esm.js"></script>`,
    script: new URL('pages/icons.js', import.meta.url),
    html,
    stock: ['#0054e9', '#4d8dff'],
    text: 'p',
    button: 'ion-button >>> .button-native',
    radius: 'ion-button >>> .button-native',
    font: 'ion-button >>> .button-native',
    override: {
      css: '#sample { --ion-color-primary: rgb(1, 2, 3) }',
      target: 'ion-button >>> .button-native',
      property: 'background-color',
    },
  },
  (getPage) => {
    testFills(getPage, {
      preset: ionic,
      primary: ['ion-button >>> .button-native', 'ion-toolbar >>> .toolbar-background'],
      secondary: '[color=secondary] >>> .button-native',
    });

    it("keeps a faint secondary colour exact on buttons with fill: 'brand'", async () => {
      const inputs = ionic({ brand: '#c2185b', secondary: '#ffd400', fill: 'brand' });
      await getPage().showGlobal({ ...inputs, theme: 'light' });
      const button = '[color=secondary] >>> .button-native';
      assert.equal(await getPage().styleOf(button, 'background-color'), 'rgb(255, 212, 0)');
    });

    it('keeps a scoped provider light on a dark page, with its radius and font', async () => {
      const page = getPage();
      const inputs = ionic({ brand: '#c2185b', radius: '7px', font: 'Georgia' });
      await page.showTenants([{ ...inputs, theme: 'light' }]);
      await page.page.evaluate(() => document.documentElement.classList.add('ion-palette-dark'));
      await page.update({});
      assert.equal(await page.styleOf('ion-card', 'background-color'), 'rgb(255, 255, 255)');
      assert.equal(await page.styleOf('p', 'color'), 'rgb(0, 0, 0)');
      assert.match(await page.styleOf('p', 'font-family'), /^Georgia/);
      for (const target of ['ion-card', 'ion-input .input-wrapper', '.searchbar-input'])
        assert.equal(await page.styleOf(target, 'border-top-left-radius'), '7px', target);
    });
  },
);
