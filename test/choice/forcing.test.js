import { expect } from '@open-wc/testing';
import { BLUE, BUNDLE, openPage, RED, settled, styleOf } from '../support/helpers.js';

describe('forcedTheme', () => {
  const page = (inner) =>
    openPage(`${BUNDLE}<theme-provider id="layout" global theme="light" scheme-attribute="class"
      css="p{color:var(--ink)}" themes='{"light":{"ink":"red"},"dark":{"ink":"blue"}}'>
      <p id="text"></p><theme-switcher id="switcher"></theme-switcher>${inner}</theme-provider>`);
  const stateOf = async ({ document: page, layout, text, switcher }) => {
    await settled(page);
    const { disabled } = switcher.shadowRoot.querySelector('button');
    return [layout.resolvedTheme, styleOf(text), page.documentElement.className, disabled];
  };

  it('forces the page from an inner global provider, for as long as that is there', async () => {
    const view = await page(
      '<theme-provider id="route" global forced-theme="dark"></theme-provider>',
    );
    expect(await stateOf(view)).to.eql(['dark', BLUE, 'dark', true]);
    view.route.remove();
    expect(await stateOf(view)).to.eql(['light', RED, 'light', false]);
  });

  it('lets the innermost win, through a shadow root, whichever was forced first', async () => {
    const view = await page('<div id="shell"></div>');
    view.shell.attachShadow({ mode: 'open' }).innerHTML =
      '<theme-provider global forced-theme="dark"></theme-provider>';
    await settled(view.document);
    view.layout.forcedTheme = 'light';
    expect(await stateOf(view)).to.eql(['dark', BLUE, 'dark', true]);
    view.shell.remove();
    expect(await stateOf(view)).to.eql(['light', RED, 'light', true]);
  });

  it('forces only its own subtree from a scoped provider', async () => {
    const view = await page(
      '<theme-provider forced-theme="dark"><p id="inner"></p></theme-provider>',
    );
    expect(await stateOf(view)).to.eql(['light', RED, 'light', false]);
    expect(styleOf(view.inner)).to.equal(BLUE);
  });

  it('reports an unknown name, and leaves the choice in force', async () => {
    const view = await page('');
    const messages = [];
    view.addEventListener('theme-error', (event) => {
      event.preventDefault();
      messages.push(event.detail.message);
    });
    view.layout.forcedTheme = 'drak';
    expect(await stateOf(view)).to.eql(['light', RED, 'light', false]);
    expect(messages).to.eql(['No theme "drak"; there are: light, dark']);
  });
});
