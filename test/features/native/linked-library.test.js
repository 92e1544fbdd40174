import { expect, oneEvent } from '@open-wc/testing';
import { BUNDLE, openPage, serve, styleOf } from '../../support/helpers.js';

const LIBRARY = ':root,[data-theme=dark],.dark{--ink:gray}';
const provider = (attributes = 'scheme-attribute="data-theme"') =>
  `<theme-provider id="host" theme="dark" themes='{"dark":{"ink":"blue","own":"blue"}}' ${attributes}></theme-provider>`;

async function inksOn(html, script = BUNDLE) {
  const { host } = await openPage(script + html);
  await host.ready;
  return [styleOf(host, '--ink'), styleOf(host, '--own')];
}

describe("tokens and the page's rules for an attribute that the provider writes", () => {
  for (const attributes of ['scheme-attribute="class"', 'theme-attribute="data-theme"'])
    it(`the token wins with ${attributes}`, async () =>
      expect(await inksOn(`<style>${LIBRARY}</style>${provider(attributes)}`)).to.eql([
        'blue',
        'blue',
      ]));

  for (const selector of ['theme-provider', ':where(#host)', 'theme-provider[data-theme=dark]']) {
    it(`a rule for ${selector} overrides both`, async () => {
      const css = `@layer base{${LIBRARY}} ${selector}{--ink:gold;--own:gold}`;
      expect(await inksOn(`<style>${css}</style>${provider()}`)).to.eql(['gold', 'gold']);
    });
  }

  it("a page's class for the root overrides a global provider's tokens", async () => {
    const css = `<html class="sale"><style>html.dark{--ink:gray} html.sale{--ink:gold;--own:gold}</style>`;
    for (const attributes of ['global', 'global scheme-attribute="class"'])
      expect(await inksOn(css + provider(attributes))).to.eql(['gold', 'gold']);
  });

  it('the token wins over a stylesheet that cannot be read', async () => {
    const url = new URL(await serve('library.css', LIBRARY), location.href);
    url.hostname = url.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
    const head = `<link rel="stylesheet" href="${url}"><style>theme-provider{--own:gold}</style>`;
    const view = await openPage(head + BUNDLE + provider());
    await view.host.ready;
    const inks = [
      styleOf(view.document.body, '--ink'),
      styleOf(view.host, '--ink'),
      styleOf(view.host, '--own'),
    ];
    expect(inks).to.eql(['gray', 'blue', 'gold']);
  });

  it('the token wins over a stylesheet that comes later', async () => {
    const { host, document: page } = await openPage(BUNDLE + provider());
    await host.ready;
    page.head.insertAdjacentHTML('beforeend', `<style>${LIBRARY}</style>`);
    await oneEvent(page.head.lastChild, 'load');
    await host.ready;
    expect(styleOf(host, '--ink')).to.equal('blue');
  });

  it('the token wins in a provider from /lite with no features', async () => {
    const lite = `<script type="module">
      import { ThemeProviderElement } from '/src/entries/lite.ts';
      ThemeProviderElement.define();</script>`;
    expect(await inksOn(`<style>${LIBRARY}</style>${provider()}`, lite)).to.eql(['blue', 'blue']);
  });
});
