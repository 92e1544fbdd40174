import { ContextConsumer } from '@lit/context';
import { ReactiveElement } from '@lit/reactive-element';
import { expect } from '@open-wc/testing';
import { themeContext, ThemeProviderElement } from '../../src/entries/index.ts';
import { renderTheme } from '../../src/entries/server.ts';
import { css, markup, themes } from '../integrations/server/fixtures.js';
import { BLUE, GREEN, mount, mountNow, openPage, settled, styleOf } from '../support/helpers.js';

const consumer = (subscribe) =>
  class extends ReactiveElement {
    given = [];
    context = new ContextConsumer(this, {
      context: themeContext,
      subscribe,
      callback: ({ resolvedTheme }) => this.given.push(resolvedTheme),
    });
  };
customElements.define('asks-once', consumer(false));
customElements.define('asks-always', consumer(true));

const CONSUMERS = '<asks-once id="once"></asks-once><asks-always id="always"></asks-always>';

describe('a consumer of themeContext', () => {
  it('gets the state when it is parsed with its provider', async () => {
    const { provider, once, always } = await mount(
      `<theme-provider id="provider" theme="dark"><theme-provider>${CONSUMERS}</theme-provider></theme-provider>`,
    );
    provider.setTheme('light');
    expect([once.given, always.given]).to.deep.equal([['dark'], ['dark', 'light']]);
  });

  it('gets it in a portal that is attached first', async () => {
    const { provider, portal } = await mount(
      '<theme-provider id="provider" theme="dark"></theme-provider><div id="portal"></div>',
    );
    provider.attach(portal);
    portal.innerHTML = CONSUMERS;
    await settled();
    provider.setTheme('light');
    expect([...portal.children].map(({ given }) => given)).to.deep.equal([
      ['dark'],
      ['dark', 'light'],
    ]);
  });

  it('gets it in a portal that is attached later', async () => {
    const { provider, portal, once, always } = await mount(
      `<theme-provider id="provider" theme="dark"></theme-provider><div id="portal">${CONSUMERS}</div>`,
    );
    provider.attach(portal);
    provider.setTheme('light');
    expect([once.given, always.given]).to.deep.equal([['dark'], ['dark', 'light']]);
  });

  it('moves to the provider of a portal that is attached around it, and back', async () => {
    const { provider, portal, always } =
      await mount(`<theme-provider id="provider" theme="dark"></theme-provider>
      <theme-provider theme="light"><div id="portal">${CONSUMERS}</div></theme-provider>`);
    const detach = provider.attach(portal);
    await settled();
    detach();
    await settled();
    expect(always.given).to.deep.equal(['light', 'dark', 'light']);
  });

  it('gets it in a portal that a selector finds', async () => {
    const { provider } = await mount(
      '<theme-provider id="provider" theme="dark" portals=".toast"></theme-provider>',
    );
    const { once, always } = await mount(`<div class="toast">${CONSUMERS}</div>`);
    provider.setTheme('light');
    expect([once.given, always.given]).to.deep.equal([['dark'], ['dark', 'light']]);
  });
});

describe('a server-rendered provider', () => {
  it('shares its internals with a subclass', async () => {
    class Labelled extends ThemeProviderElement {
      internals = this.attachInternals();
    }
    Labelled.define('labelled-provider');
    const html = markup(renderTheme({ css, themes, theme: 'dark' }), undefined, { id: 'provider' });
    const { provider, text, errors } = mountNow(
      html.replace(/(<\/?)theme-provider/g, '$1labelled-provider'),
    );
    provider.internals.states.add('busy');
    await provider.ready;
    expect(styleOf(text)).to.equal(BLUE);
    provider.setTheme('forest');
    expect([styleOf(text), errors, provider.matches(':state(busy)')]).to.deep.equal([
      GREEN,
      [],
      true,
    ]);
  });

  it('waits for its outer one while a stream holds it in a hidden element', async () => {
    const outer = renderTheme({ css, themes });
    const inner = markup(renderTheme({ outer, theme: 'forest' }));
    const { provider, held, text, errors } = await mount(
      `${markup(outer, '', { id: 'provider' })}<div hidden id="held">${inner}</div>`,
    );
    provider.append(...held.childNodes);
    await settled();
    expect([styleOf(text), errors]).to.deep.equal([GREEN, []]);
  });
});

describe('the ways out of the traps in docs/guides/troubleshooting.md', () => {
  it("themes a copy in another document, such as a print library's, by attaching it", async () => {
    const { provider, text } = await mount(
      '<theme-provider id="provider" theme="dark"><p id="text"></p></theme-provider>',
      { provider: { css, themes } },
    );
    const { document: sheet } = await openPage('');
    const copy = sheet.body.appendChild(text.cloneNode());
    expect(styleOf(copy)).not.to.equal(BLUE);
    provider.attach(sheet.body);
    await provider.ready;
    expect(styleOf(copy)).to.equal(BLUE);
  });

  it('shows one of two images by the scheme attribute', async () => {
    const { provider, day, night } = await mount(
      `<theme-provider id="provider" theme="dark" scheme-attribute="class" css=":host(.dark) #day, :host(.light) #night { display: none }">
        <img id="day"><img id="night"></theme-provider>`,
    );
    const displays = () => [day, night].map((image) => styleOf(image, 'display'));
    expect(displays()).to.eql(['none', 'inline']);
    provider.setTheme('light');
    expect(displays()).to.eql(['inline', 'none']);
  });

  it('styles a view transition with global', async function () {
    if (!document.startViewTransition) this.skip();
    const { provider } = await mount(
      '<theme-provider id="provider" css="::view-transition-group(root) { animation-duration: 7s }"></theme-provider>',
    );
    async function duration() {
      const transition = document.startViewTransition();
      await transition.ready;
      const value = styleOf(
        document.documentElement,
        'animation-duration',
        '::view-transition-group(root)',
      );
      transition.skipTransition();
      await transition.finished;
      return value;
    }
    expect(await duration()).to.equal('0.25s');
    provider.global = true;
    await provider.ready;
    expect(await duration()).to.equal('7s');
  });

  for (const native of [false, true]) {
    it(`takes the page's width and overflow off a ${native ? 'native' : 'scoped'} provider`, async () => {
      const { provider } = await mount(
        '<theme-provider id="provider"><style type="text/theme">html { min-width: 900px; overflow: scroll }</style></theme-provider>',
        { provider: { native } },
      );
      const box = () => ['min-width', 'overflow-x'].map((name) => styleOf(provider, name));
      expect(box()).to.deep.equal(['900px', native ? 'visible' : 'scroll']);
      provider.css = ':root { min-width: 0; overflow: visible }';
      await provider.ready;
      expect(box()).to.deep.equal(['0px', 'visible']);
    });
  }
});
