import { webAwesome } from '../../../dist/entries/libraries.js';
import { testFills } from './support/test-options.js';
import { testPreset } from './support/test-preset.js';

const html = `
<style>
  .row { display: flex; flex-wrap: wrap; gap: 12px; align-items: center; margin: 12px }
  .row > :is(wa-progress-bar, wa-slider, wa-split-panel, progress, [type=range], wa-input, wa-select,
    wa-textarea, wa-number-input, wa-tag-input) { width: 160px }
</style>
<p class="row">Plain text <a href="#a">A link</a></p>
<div class="row">
  <wa-button id="main" variant="brand">Save</wa-button>
  ${['filled', 'filled-outlined', 'outlined', 'plain']
    .map((look) => `<wa-button variant="brand" appearance="${look}">${look}</wa-button>`)
    .join('')}
  <wa-button variant="brand" disabled>Off</wa-button>
  <wa-button id="second">Neutral</wa-button>
  <button class="wa-brand">Native</button>
  <button>Native neutral</button>
  <wa-badge attention="pulse">New</wa-badge>
  <wa-badge appearance="outlined">Old</wa-badge>
  <wa-tag variant="brand" with-remove>Tag</wa-tag>
  <wa-spinner></wa-spinner>
</div>
<div class="row">
  <wa-input value="Input"></wa-input>
  <wa-number-input value="3"></wa-number-input>
  <wa-textarea rows="1" value="Textarea"></wa-textarea>
  <wa-select value="a"><wa-option value="a">Select</wa-option></wa-select>
  <wa-otp-input length="2"></wa-otp-input>
  <wa-tag-input></wa-tag-input>
  <wa-copy-button value="text"></wa-copy-button>
</div>
<div class="row">
  <wa-checkbox checked>Checked</wa-checkbox>
  <wa-checkbox checked disabled></wa-checkbox>
  <wa-switch checked>Switch</wa-switch>
  <wa-radio-group value="a"><wa-radio value="a">Radio</wa-radio></wa-radio-group>
  <wa-radio-group value="a" orientation="horizontal">
    <wa-radio appearance="button" value="a">Day</wa-radio>
    <wa-radio appearance="button" value="b">Week</wa-radio>
  </wa-radio-group>
  <wa-slider value="40"></wa-slider>
  <wa-progress-bar value="60">60%</wa-progress-bar>
  <wa-progress-ring value="60" style="--size: 40px"></wa-progress-ring>
  <wa-rating value="3"></wa-rating>
  <input type="checkbox" checked><input type="radio" checked><input type="range">
  <progress value="0.6"></progress>
</div>
<div class="row">
  <wa-callout variant="brand">Callout <a href="#a">link</a></wa-callout>
  <wa-card>
    <wa-breadcrumb>
      <wa-breadcrumb-item>Home</wa-breadcrumb-item><wa-breadcrumb-item>Here</wa-breadcrumb-item>
    </wa-breadcrumb>
    <wa-tab-group><wa-tab panel="a">Tab</wa-tab><wa-tab-panel name="a">Panel</wa-tab-panel></wa-tab-group>
  </wa-card>
  <wa-tree><wa-tree-item selected>Tree item</wa-tree-item></wa-tree>
  <wa-details summary="Details"></wa-details>
  <wa-split-panel style="height: 40px"></wa-split-panel>
  <wa-pagination total="30"></wa-pagination>
  <wa-toast-item variant="brand">Toast</wa-toast-item>
  <wa-timeline><wa-timeline-item variant="brand">Event</wa-timeline-item></wa-timeline>
  <wa-stepper><wa-step name="a">One</wa-step><wa-step name="b">Two</wa-step></wa-stepper>
  <div class="wa-invert" style="background: var(--wa-color-surface-default); padding: 8px">
    <a href="#a">Inverted</a> <wa-badge>Badge</wa-badge>
  </div>
</div>`;

testPreset(
  'webAwesome',
  {
    preset: webAwesome,
    stylesheets: ['/node_modules/@awesome.me/webawesome/dist/styles/webawesome.css'],
    script: new URL('pages/web-awesome.js', import.meta.url),
    html,
    stock: ['#0071ec', '#3e96ff'],
    text: 'p',
    button: '#main >>> .button',
    radius: '#main >>> .button',
    font: '#main >>> .button',
    override: {
      css: '#sample { --wa-color-brand-fill-loud: rgb(1, 2, 3) }',
      target: '#main >>> .button',
      property: 'background-color',
    },
  },
  (getPage) =>
    testFills(getPage, {
      preset: webAwesome,
      primary: ['#main >>> .button'],
      secondary: '#second >>> .button',
    }),
);
