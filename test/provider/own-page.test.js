import { expect } from '@open-wc/testing';
import { renderTheme } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import {
  BLACK,
  BUNDLE,
  GREEN,
  loadScript,
  mountNow,
  openPage,
  settled,
  styleOf,
} from '../support/helpers.js';
import { expectSame, snapshot } from '../support/snapshot.js';

const HOSTILE = '<link rel="stylesheet" href="/demo/isolate/hostile.css">';
const LAYOUT = /^(width|height|inline-size|block-size|.*-origin|text-underline-offset)$/;
const TEXT = '<div><p>Text <code>code</code></p></div>';

async function open(html) {
  const view = await openPage(html);
  await settled(view.document);
  return view;
}

async function computed(html) {
  const { document: page } = await open(html);
  return snapshot([...page.querySelectorAll('[data-sample], [data-sample] *')], LAYOUT);
}

describe('content computes what it does on a page of its own', () => {
  const CASES = [
    [':root>*{color:green} html>:not(head) p{top:1px}'],
    ['html{font-size:100%}'],
    ['html{font-size:1em} body{font-size:100%}'],
    ['body{font-size:2em}', '<p>Text</p>'],
    ['html{font-size:large} p{margin:1rem}'],
    ['html{font-size:20px!important} body{font-size:10px} p{margin:1rem}'],
    ['*{font-size:10px} p{margin:1rem}'],
    ['*{font-size:100%}'],
    ['html{line-height:150%} body{font-size:30px}'],
    ['html{font-size:10px;letter-spacing:.5em} body{font-size:30px}'],
    ['html{font:20px/2 serif} p{margin:1rlh}'],
    ['*{all:unset}'],
    ['*{all:revert}'],
    ['*:where(:not(html,img):not(svg *)){all:unset;display:revert}'],
    ['html{color:blue} body{color:revert}'],
    [':root{color-scheme:dark}'],
    ['@keyframes k{0%,to{top:2px}} @layer a{@keyframes k{0%,to{top:3px}}} p{animation:k 9s}'],
    [
      'p{color:green}',
      '<table><tr><td>a</td><th>b</th></tr></table><hr size="3" noshade><ul><li type="square">c</li></ul>',
    ],
  ];
  for (const [css, content = TEXT] of CASES) {
    it(css, async () => {
      const sample = `<div data-sample>${content}</div>`;
      const provider = (attributes, inside) =>
        `<theme-provider ${attributes} css="${css}">${inside}</theme-provider>`;
      const expected = await computed(`<style>${css}</style>${sample}`);
      const pages = {
        native: provider('native', sample),
        nested: provider('native', `<theme-provider>${sample}</theme-provider>`),
        isolated: `${HOSTILE}<body id="page">${provider('native isolate', sample)}`,
        portal: `${provider("native portals='.away'", '')}<section class="away">${sample}</section>`,
      };
      for (const [name, html] of Object.entries(pages))
        expectSame(await computed(BUNDLE + html), expected, name);
      const served = markup(renderTheme({ css, native: true }), sample);
      expectSame(await computed(served), expected, 'served');
    });
  }
});

describe("under native, text has the scheme's colour", () => {
  const darkText = () =>
    styleOf(mountNow('<p id="text" style="color-scheme:dark;color:CanvasText"></p>').text);

  it('in the provider, in its portals and where an inner one changes the scheme', async () => {
    const view = await open(`${BUNDLE}<theme-provider id="host" native theme="dark">
      <p id="text"></p>
      <div style="color:green">
        <theme-provider theme='{"a":1}'><p id="same"></p></theme-provider>
        <theme-provider theme="light"><p id="other"></p></theme-provider>
      </div></theme-provider><p id="portal"></p>`);
    view.host.attach(view.portal);
    await settled(view.document);
    const colors = ['text', 'portal', 'same', 'other'].map((id) => styleOf(view[id]));
    expect(colors).to.eql([darkText(), darkText(), GREEN, BLACK]);
  });

  it("but the page's without a scheme", async () => {
    const { text } = await open(
      `${BUNDLE}<body style="color:green"><theme-provider native css="p{top:0}"><p id="text"></p></theme-provider>`,
    );
    expect(styleOf(text)).to.equal(GREEN);
  });

  for (const [css, color] of [
    ['p{top:0}'],
    ['@layer base{body{color:green}}', GREEN],
    ['theme-provider{color:green}', GREEN],
  ]) {
    it(`from the server and after it, with ${css}`, async () => {
      const rendered = renderTheme({ css, native: true, theme: 'dark' });
      const view = await openPage(
        `<style>@layer base;</style>${markup(rendered, '<p id="text"></p>')}`,
      );
      expect(styleOf(view.text)).to.equal(color ?? darkText());
      await loadScript(view);
      await settled(view.document);
      expect(styleOf(view.text)).to.equal(color ?? darkText());
    });
  }
});
