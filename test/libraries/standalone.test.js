import { renderTheme } from '../../src/entries/server.ts';
import { attributeText } from '../integrations/server/fixtures.js';
import { BUNDLE, openPage } from '../support/helpers.js';
import { expectDifferent, expectSame, snapshot } from '../support/snapshot.js';
import { LIBRARIES } from './libraries.js';

const sampleOf = (html) => `<div id="sample" style="position:relative;width:280px">${html}</div>`;
const minified = async (css) =>
  (await fetch('/built/minify', { method: 'POST', body: css })).text();

/** A minifier takes the quotes off font names, and Firefox gives them back as they were written. */
const unquoted = (styles) =>
  new Map(
    [...styles].map(([key, value]) => [
      key,
      key.endsWith('font-family') ? value.replaceAll('"', '') : value,
    ]),
  );

describe('standalone CSS, minified, computes what the element does', function () {
  this.timeout(120_000);

  for (const [name, { url, html, dark, tokens }] of Object.entries(LIBRARIES)) {
    it(`${name}: with tokens, and in its dark mode`, async () => {
      const css = await (await fetch(url)).text();
      const options = {
        css,
        native: true,
        schemeAttribute: dark,
        themes: { light: tokens, dark: {} },
      };
      const rendered = renderTheme({ ...options, standalone: true });
      const ahead = await openPage(`<style>${await minified(rendered.css)}</style>
        <div${attributeText(rendered.attributes)}>${sampleOf(html)}</div>
        <script type="module">
          import { ThemeChoice } from '/src/entries/choice.ts';
          window.choice = new ThemeChoice(${JSON.stringify(rendered.choice)});
        </script>`);
      const live = await openPage(
        `${BUNDLE}<theme-provider id="host">${sampleOf(html)}</theme-provider>`,
      );
      const seen = [];
      for (const theme of ['light', 'dark']) {
        await Object.assign(live.host, options, { theme }).ready;
        ahead.choice.setTheme(theme);
        // The element names keyframes after what the page has.
        const [actual, expected] = [ahead, live].map(({ sample }) =>
          unquoted(snapshot(sample, /^animation-name$/)),
        );
        expectSame(actual, expected, theme);
        seen.push(actual);
      }
      expectDifferent(...seen);
    });
  }
});
