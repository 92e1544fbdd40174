import assert from 'node:assert/strict';
import { it } from 'node:test';
import { shoelace } from '../../../dist/entries/libraries.js';
import { testFills } from './support/test-options.js';
import { testPreset } from './support/test-preset.js';

const THEMES = '/node_modules/@shoelace-style/shoelace/dist/themes';

const html = `
<style>
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 12px }
  .row > :is(sl-progress-bar, sl-range, sl-split-panel) { width: 160px }
</style>
<p class="row">Plain text</p>
<div class="row">
  <sl-button id="main" variant="primary">Save</sl-button>
  <sl-button variant="primary" outline>Outline</sl-button>
  <sl-button variant="primary" disabled>Off</sl-button>
  <sl-button variant="primary" loading>Wait</sl-button>
  <sl-button variant="primary">Inbox <sl-badge variant="danger" data-own-color>4</sl-badge></sl-button>
  <sl-button>Default</sl-button>
  <sl-button outline>Default outline</sl-button>
  <sl-button variant="text">Text</sl-button>
  <sl-button id="second" variant="neutral" data-own-color>Neutral</sl-button>
  <sl-icon-button library="system" name="eye" label="Show"></sl-icon-button>
  <sl-copy-button value="text"></sl-copy-button>
  <sl-badge pulse>New</sl-badge>
  <sl-badge variant="neutral">Old</sl-badge>
  <sl-tag variant="primary" removable>Tag</sl-tag>
  <sl-spinner></sl-spinner>
</div>
<div class="row">
  <sl-input value="Input"></sl-input>
  <sl-input filled value="Filled"></sl-input>
  <sl-textarea rows="1" value="Textarea"></sl-textarea>
  <sl-select value="a"><sl-option value="a">Select</sl-option></sl-select>
  <sl-color-picker value="#000" data-own-color></sl-color-picker>
</div>
<div class="row">
  <sl-checkbox checked>Checked</sl-checkbox>
  <sl-checkbox indeterminate>Mixed</sl-checkbox>
  <sl-checkbox checked disabled></sl-checkbox>
  <sl-switch checked>Switch</sl-switch>
  <sl-radio-group value="a"><sl-radio value="a">Radio</sl-radio></sl-radio-group>
  <sl-radio-group value="a">
    <sl-radio-button value="a">Day</sl-radio-button><sl-radio-button value="b">Week</sl-radio-button>
  </sl-radio-group>
  <sl-range value="40" tooltip="none"></sl-range>
  <sl-progress-bar value="60">60%</sl-progress-bar>
  <sl-progress-ring value="60" style="--size: 40px"></sl-progress-ring>
  <sl-rating value="3"></sl-rating>
</div>
<div class="row">
  <sl-alert open closable variant="primary">Alert</sl-alert>
  <sl-card>
    <sl-breadcrumb>
      <sl-breadcrumb-item>Home</sl-breadcrumb-item><sl-breadcrumb-item>Here</sl-breadcrumb-item>
    </sl-breadcrumb>
    <sl-tab-group>
      <sl-tab slot="nav" panel="a">Tab</sl-tab><sl-tab-panel name="a">Panel</sl-tab-panel>
    </sl-tab-group>
  </sl-card>
  <sl-menu><sl-menu-item type="checkbox" checked>Menu item</sl-menu-item></sl-menu>
  <sl-tree><sl-tree-item selected>Tree item</sl-tree-item></sl-tree>
  <sl-tree selection="multiple"><sl-tree-item selected>Ticked</sl-tree-item></sl-tree>
  <div class="sl-theme-dark" style="background: var(--sl-color-neutral-0); padding: 8px">
    <sl-button variant="text">Dark part</sl-button>
  </div>
  <sl-details summary="Details"></sl-details>
  <sl-split-panel style="height: 40px"></sl-split-panel>
</div>`;

testPreset(
  'shoelace',
  {
    preset: shoelace,
    stylesheets: [`${THEMES}/light.css`, `${THEMES}/dark.css`],
    script: new URL('pages/shoelace.js', import.meta.url),
    html,
    stock: ['#0284c7', '#0ea5e9', '#27bafd'],
    text: 'p',
    button: '#main >>> .button',
    radius: '#main >>> .button',
    font: '#main >>> .button',
    override: {
      css: '#sample { --sl-color-primary-600: rgb(1, 2, 3) }',
      target: '#main >>> .button',
      property: 'background-color',
    },
  },
  (getPage) => {
    testFills(getPage, {
      preset: shoelace,
      primary: ['#main >>> .button', 'sl-badge[pulse] >>> .badge'],
      secondary: '#second >>> .button',
    });

    it('gives dark text to a bright button, and not to the badge inside it', async () => {
      const page = getPage();
      const inputs = shoelace({ brand: 'gold' });
      await page.showGlobal({ ...inputs, theme: 'light' });
      const text = inputs.themes.light['sl-color-primary-foreground'];
      assert.equal(await page.styleOf('#main >>> .button', 'color'), text);
      const onBadge = await page.styleOf('sl-button sl-badge >>> .badge', 'color');
      assert.equal(onBadge, 'rgb(255, 255, 255)');
    });
  },
);
