import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { onCleanup, openPage, serve, settled, styleOf } from '../../support/helpers.js';
import { BLUE, computedStyles, css, differences, GREEN, markup, RED, themes } from './fixtures.js';
import { bodyOf, SCENARIOS } from './scenarios.js';

const ENTRY = '/src/entries/index.ts';
const isDarkSystem = matchMedia('(prefers-color-scheme: dark)').matches;

async function takeOver({ document: page }) {
  const script = Object.assign(page.createElement('script'), { type: 'module', src: ENTRY });
  await new Promise((onload, onerror) =>
    page.head.append(Object.assign(script, { onload, onerror })),
  );
  await settled(page);
}

const serverBlocks = (root) =>
  [...root.styleSheets]
    // WebKit lists adopted sheets too.
    .filter(({ ownerNode }) => ownerNode)
    .flatMap(({ cssRules }) => [...cssRules])
    .filter(({ cssText }) => cssText.includes('data-theme-server'));

describe('taking over from the server', () => {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    it(`changes no computed value and no markup of ${name}`, async () => {
      if (scenario.stored) localStorage.setItem('theme', scenario.stored);
      onCleanup(() => localStorage.removeItem('theme'));
      const view = await openPage(
        themeScript({ storageKey: 'theme' }) + bodyOf(scenario, renderTheme),
      );
      const page = view.document;
      // Rules that arrive while the page is parsed can start transitions of their own.
      while (page.getAnimations().length) page.getAnimations().forEach((each) => each.finish());
      expect(styleOf(view.text)).to.equal(scenario.colors[+isDarkSystem]);
      expect(serverBlocks(page)).to.have.length(scenario.providers.length);
      const [styles, html] = [computedStyles(page), page.body.outerHTML];
      await takeOver(view);
      expect(serverBlocks(page)).to.have.length(0);
      expect(differences(styles, computedStyles(page))).to.deep.equal([]);
      expect(page.getAnimations()).to.have.length(0);
      expect(page.body.outerHTML).to.equal(html);
    });
  }

  const dark = renderTheme({ css, themes, theme: 'dark' });
  const bare = markup({ ...dark, html: '' });
  const placements = {
    'before the provider': () => markup(dark),
    'inside the provider': () => markup({ ...dark, html: '' }, `${dark.html}<p id="text"></p>`),
    'after the provider': () => bare + dark.html,
    'there twice': () => dark.html + markup(dark),
    'twice in one element': () => `<style>${dark.css}${dark.css}</style>${bare}`,
    'in a linked file': async () =>
      `<link rel="stylesheet" href="${await serve('theme.css', dark.css)}">${bare}`,
  };
  for (const [name, html] of Object.entries(placements)) {
    it(`leaves nothing under a later theme when the CSS is ${name}`, async () => {
      const view = await openPage(await html());
      expect(styleOf(view.text, 'border-top-left-radius')).to.equal('4px');
      await takeOver(view);
      view.document.querySelector('theme-provider').setTheme('light');
      expect(styleOf(view.text)).to.equal(RED);
      expect(styleOf(view.text, 'border-top-left-radius')).to.equal('0px');
      expect(styleOf(view.text, '--radius')).to.equal('');
    });
  }

  it("spares the page's own rules in the same element", async () => {
    const view = await openPage(
      `<style>p { top: 1px } ${dark.css} @supports (top: 0) { p { left: 2px } }</style>${bare}`,
    );
    await takeOver(view);
    expect(serverBlocks(view.document)).to.have.length(0);
    expect([styleOf(view.text, 'top'), styleOf(view.text, 'left')]).to.deep.equal(['1px', '2px']);
  });

  it('lets providers that shared one style go their own ways', async () => {
    const view = await openPage(markup(dark) + markup({ ...dark, html: '' }, '<p id="other"></p>'));
    await takeOver(view);
    view.document.querySelector('theme-provider').setTheme('forest');
    expect([styleOf(view.text), styleOf(view.other)]).to.deep.equal([GREEN, BLUE]);
  });

  it("keeps an inner provider's server rules when its file cannot be loaded", async () => {
    const inner = renderTheme({
      outer: dark,
      css: 'p { color: green }',
      src: '/served/none/inner.css',
    });
    const view = await openPage(markup(dark, markup(inner)));
    const codes = [];
    view.addEventListener('theme-error', (event) => {
      event.preventDefault();
      codes.push(event.detail.code);
    });
    await takeOver(view);
    expect(codes).to.deep.equal(['load-failed']);
    expect(serverBlocks(view.document)).to.have.length(1);
    expect(styleOf(view.text)).to.equal(GREEN);
  });

  it('resolves the URLs of a file as the element does', async () => {
    const text = 'p { background: url(images/a.png), url("/b.png"), url(#c) }';
    const view = await openPage(
      markup(renderTheme({ css: text, src: await serve('theme.css', text) })),
    );
    const before = styleOf(view.text, 'background-image');
    await takeOver(view);
    expect(serverBlocks(view.document)).to.have.length(0);
    expect(styleOf(view.text, 'background-image')).to.equal(before).and.contain('/images/a.png');
  });

  it('gives each stored theme its own keyframes', async () => {
    localStorage.setItem('theme', 'forest');
    onCleanup(() => localStorage.removeItem('theme'));
    const animated =
      '@keyframes tint { from, to { color: var(--ink) } } p { animation: tint 1s infinite }';
    const view = await openPage(
      themeScript({ storageKey: 'theme' }) +
        markup(renderTheme({ css: animated, themes, storageKey: 'theme' })),
    );
    expect(styleOf(view.text)).to.equal(GREEN);
    await takeOver(view);
    expect(styleOf(view.text)).to.equal(GREEN);
  });

  it('works for markup that arrives later, in a shadow root too', async () => {
    const view = await openPage('<div id="host"></div>');
    await takeOver(view);
    const root = view.host.attachShadow({ mode: 'open' });
    root.innerHTML = markup(dark);
    await settled(root);
    expect(serverBlocks(root)).to.have.length(0);
    expect(styleOf(root.querySelector('p'))).to.equal(BLUE);
  });

  it('nests a provider that the client adds', async () => {
    const view = await openPage(markup(dark));
    await takeOver(view);
    view.text.insertAdjacentHTML(
      'afterend',
      '<theme-provider theme="forest"><p id="added"></p></theme-provider>',
    );
    await settled(view.document);
    expect([styleOf(view.text), styleOf(view.added)]).to.deep.equal([BLUE, GREEN]);
  });
});
