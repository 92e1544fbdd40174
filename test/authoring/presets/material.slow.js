import { material } from '../../../dist/entries/libraries.js';
import { testFills } from './support/test-options.js';
import { testPreset } from './support/test-preset.js';

const head = `<style>
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 12px }
</style>`;

const html = `
<p class="row">Plain text</p>
<div class="row">
  <md-filled-button>Save</md-filled-button>
  <md-filled-tonal-button>Tonal</md-filled-tonal-button>
  <md-elevated-button>Elevated</md-elevated-button>
  <md-outlined-button>Outlined</md-outlined-button>
  <md-text-button>Text</md-text-button>
  <md-filled-button disabled>Off</md-filled-button>
  ${['surface', 'primary', 'secondary', 'tertiary']
    .map((variant) => `<md-fab variant="${variant}" label="${variant}"></md-fab>`)
    .join('')}
  <md-filled-icon-button toggle selected></md-filled-icon-button>
  <md-filled-tonal-icon-button></md-filled-tonal-icon-button>
  <span id="second" style="background: var(--md-sys-color-secondary); color: var(--md-sys-color-on-secondary)">Second</span>
</div>
<div class="row">
  <md-filled-text-field label="Filled" value="Text"></md-filled-text-field>
  <md-filled-field label="Focused" focused populated><span>Text</span></md-filled-field>
  <md-outlined-text-field label="Wrong" value="Text" error error-text="Error"></md-outlined-text-field>
  <md-outlined-select label="Select">
    <md-select-option selected><div slot="headline">Option</div></md-select-option>
  </md-outlined-select>
  <md-checkbox checked></md-checkbox>
  <md-radio checked></md-radio>
  <md-switch selected icons></md-switch>
  <md-switch></md-switch>
  <md-slider value="40" ticks step="20"></md-slider>
  <md-linear-progress value="0.6"></md-linear-progress>
  <md-circular-progress indeterminate four-color></md-circular-progress>
  <md-chip-set>
    <md-filter-chip selected label="Filter"></md-filter-chip><md-input-chip label="Input"></md-input-chip>
  </md-chip-set>
</div>
<div class="row">
  <md-tabs><md-primary-tab active>Tab</md-primary-tab><md-primary-tab>Other</md-primary-tab></md-tabs>
  <md-tabs><md-secondary-tab active>Tab</md-secondary-tab></md-tabs>
  <md-filled-card><md-text-button>Action</md-text-button></md-filled-card>
  <md-list><md-list-item type="button">Item</md-list-item></md-list>
  <md-outlined-segmented-button-set>
    <md-outlined-segmented-button selected label="Day"></md-outlined-segmented-button>
  </md-outlined-segmented-button-set>
  <md-navigation-bar style="width: 160px"><md-navigation-tab label="Home"></md-navigation-tab></md-navigation-bar>
  <md-dialog><div slot="headline">Dialog</div></md-dialog>
</div>`;

testPreset(
  'material, on Material Web',
  {
    preset: material,
    script: new URL('pages/material-web.js', import.meta.url),
    head,
    html,
    stock: ['#6750a4', '#e8def8', '#fef7ff', '#f3edf7', '#ece6f0', '#e6e0e9', '#625b71'],
    text: 'p',
    button: 'md-filled-button >>> .background',
    radius: 'md-filled-button >>> .background',
    font: 'md-filled-button >>> .label',
    override: {
      css: '#sample { --md-sys-color-primary: rgb(1, 2, 3) }',
      target: 'md-filled-button >>> .background',
      property: 'background-color',
    },
  },
  (getPage) =>
    testFills(getPage, {
      preset: material,
      primary: ['md-filled-button >>> .background'],
      secondary: '#second',
    }),
);
