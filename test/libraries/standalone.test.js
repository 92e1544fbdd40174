import { renderTheme } from '../../src/entries/server.ts';
import { forgetChoices, KEY } from '../choice/pages.js';
import { attributeText } from '../integrations/server/fixtures.js';
import { BUNDLE, openPage } from '../support/helpers.js';
import { expectDifferent, expectSame, snapshot, unquoted } from '../support/snapshot.js';
import { LIBRARIES, minified } from './libraries.js';

const sampleOf = (html) => `<div id="sample" style="position:relative;width:280px">${html}</div>`;

/** The element names keyframes after what the page has. */
const look = ({ sample }) => unquoted(snapshot(sample, /^animation-name$/));

const WAYS = {
  attributes: [{}, 'esbuild'],
  'a selector and esbuild': [{ selector: '.acme', storageKey: KEY }, 'esbuild'],
  'a selector and Lightning CSS': [{ selector: '.acme', storageKey: KEY }, 'lightningcss'],
};

describe('standalone CSS, minified, computes what the element does', function () {
  this.timeout(120_000);
  afterEach(forgetChoices);

  for (const [name, { url, html, dark, tokens }] of Object.entries(LIBRARIES)) {
    it(`${name}: with tokens, and in its dark mode`, async () => {
      // Lightning CSS respells colours and numbers, so it has its way with the input first.
      // It takes two passes to settle, because the second clamps what the first made of `infinity`.
      let css = await (await fetch(url)).text();
      for (let pass = 0; pass < 2; pass++) css = await minified(css, 'lightningcss');
      const options = {
        css,
        native: true,
        schemeAttribute: dark,
        themes: { light: tokens, dark: {} },
      };
      const pages = {};
      for (const [way, [more, tool]] of Object.entries(WAYS)) {
        const rendered = renderTheme({ ...options, standalone: true, ...more });
        pages[way] = await openPage(`<style>${await minified(rendered.css, tool)}</style>
          <div class="acme"${attributeText(rendered.attributes)}>${sampleOf(html)}</div>
          <script type="module">
            import { ThemeChoice } from '/src/entries/choice.ts';
            window.choice = new ThemeChoice(${JSON.stringify(rendered.choice)});
          </script>`);
      }
      const live = await openPage(
        `${BUNDLE}<theme-provider id="host">${sampleOf(html)}</theme-provider>`,
      );
      const seen = [];
      for (const theme of ['light', 'dark']) {
        await Object.assign(live.host, options, { theme }).ready;
        const expected = look(live);
        for (const [way, ahead] of Object.entries(pages)) {
          ahead.choice.setTheme(theme);
          expectSame(look(ahead), expected, `${way}, ${theme}`);
        }
        seen.push(expected);
      }
      expectDifferent(...seen);
    });
  }
});
