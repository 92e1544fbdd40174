import { expect } from '@open-wc/testing';
import { createThemes } from '../../src/entries/brand.ts';
import { renderTheme } from '../../src/entries/server.ts';
import { markup } from '../integrations/server/fixtures.js';
import { BUNDLE, loadScript, openPage, settled } from '../support/helpers.js';
import { expectDifferent, expectSame, snapshot } from '../support/snapshot.js';
import { LIBRARIES } from './libraries.js';

const FRAME = '<style>:root{overflow:hidden!important}</style>';
const boxed = (id, html) => `<div id="${id}" style="position:relative;width:280px">${html}</div>`;
const declarations = (tokens) =>
  Object.entries(tokens)
    .map(([name, value]) => `--${name}:${value}`)
    .join(';');

const mediaRulesIn = ({ cssRules = [] }) =>
  [...cssRules].flatMap((rule) => [...(rule.media ? [rule] : []), ...mediaRulesIn(rule)]);

/** The library on a page of its own. `show` takes a scheme and tokens, and gives a snapshot. */
async function plainPage({ url, html, dark, script, start }) {
  const view = await openPage(
    `${FRAME}<link rel="stylesheet" href="${url}"><style id="tokens"></style>${boxed('sample', html)}`,
  );
  if (script) await loadScript(view, script).then(() => start(view, view.sample));
  const queries = mediaRulesIn(view.document.styleSheets[1]).map(({ media }) => [
    media,
    media.mediaText,
  ]);
  return (scheme, more = '') => {
    // Not every engine can be told what the system prefers, so the queries are answered instead.
    const answer = more.includes('color-scheme:dark') ? '(width >= 0)' : '$&';
    for (const [media, text] of queries)
      if (text.includes('scheme'))
        media.mediaText = text.replace('(prefers-color-scheme: dark)', answer);
    if (scheme) view.document.documentElement.setAttribute(dark, scheme);
    else view.document.documentElement.removeAttribute(dark);
    view.tokens.textContent = `:root{${more}}`;
    return snapshot(view.sample);
  };
}

describe('a library in a native provider computes what it does on a page of its own', function () {
  this.timeout(120_000);

  for (const [name, library] of Object.entries(LIBRARIES)) {
    const { url, html, dark, tokens, script, start } = library;

    it(`${name}: untouched, with tokens, and in its dark mode`, async () => {
      const onPage = await plainPage(library);
      const view = await openPage(
        `${FRAME}${BUNDLE}${boxed('outside', html.replace(/animation:\w+/, ''))}
        <theme-provider id="host" native>${boxed('sample', html)}</theme-provider>`,
      );
      const { host, sample, document: page } = view;
      const outside = () =>
        snapshot(
          [page.documentElement, ...view.outside.querySelectorAll('*')],
          /size|height|origin/,
        );
      const [unstyled, before] = [snapshot(sample), outside()];
      const errors = [];
      host.addEventListener('theme-error', ({ detail }) => errors.push(detail.message));
      const inProvider = async (properties) => {
        await Object.assign(host, properties).ready;
        return snapshot(sample);
      };

      await inProvider({ src: url });
      if (script) await loadScript(view, script).then(() => start(view, sample));
      const untouched = onPage();
      expectDifferent(unstyled, untouched, 'the library');
      expectSame(snapshot(sample), untouched, 'untouched');
      expectSame(outside(), before, 'outside');

      const themed = onPage('', declarations(tokens));
      expectDifferent(themed, untouched, 'the tokens');
      expectSame(await inProvider({ theme: tokens }), themed, 'with tokens');
      if (dark) {
        const night = onPage('dark');
        expectDifferent(night, untouched, 'the dark mode');
        for (const element of [host, page.documentElement]) {
          element.setAttribute(dark, 'dark');
          expectSame(await inProvider({ theme: undefined }), night, `dark on ${element.localName}`);
          host.removeAttribute(dark);
        }
        // The page stays dark, and the provider's own mode must win over it.
        for (const scheme of ['light', 'dark']) {
          const expected = onPage(scheme, `color-scheme:${scheme}`);
          expectSame(await inProvider({ schemeAttribute: dark, theme: scheme }), expected, scheme);
        }
      }
      expect([errors, [...host.missing]]).to.eql([[], []]);
    });
  }

  for (const name of ['Bootstrap', 'Tailwind 4', 'Pico']) {
    const { url, html, dark, tokens } = LIBRARIES[name];

    it(`${name}: nested, in a portal, in a shadow root and from the server`, async () => {
      const expected = (await plainPage(LIBRARIES[name]))('dark', declarations(tokens));
      const css = await (await fetch(url)).text();
      const rendered = renderTheme({ css, src: url, native: true, theme: tokens });
      const attributes = `native src="${url}" theme='${JSON.stringify(tokens)}'`;

      const served = await openPage(
        `<html ${dark}="dark">${FRAME}${markup(rendered, boxed('sample', html))}`,
      );
      expectSame(snapshot(served.sample), expected, 'from the server');
      await loadScript(served);
      await settled(served.document);
      expectSame(snapshot(served.sample), expected, 'taken over');

      const view = await openPage(`${FRAME}${BUNDLE}
        <theme-provider id="outer" ${attributes} ${dark}="dark"><theme-provider>${boxed('nested', html)}</theme-provider></theme-provider>
        ${boxed('portal', html)}`);
      view.outer.attach(view.portal);
      await settled(view.document);
      expectSame(snapshot(view.nested), expected, 'nested');
      expectSame(snapshot(view.portal), expected, 'in a portal');

      const shadowed = await openPage(
        `<html ${dark}="dark">${FRAME}${BUNDLE}<div id="shell"></div>`,
      );
      const root = shadowed.shell.attachShadow({ mode: 'open' });
      root.innerHTML = `<theme-provider ${attributes}>${boxed('sample', html)}</theme-provider>`;
      await settled(root);
      expectSame(snapshot(root.getElementById('sample')), expected, 'in a shadow root');
    });
  }

  it("shadcn/ui: with the themes made from a brand's colour", async () => {
    const { url, html } = LIBRARIES['shadcn/ui'];
    const themes = createThemes({ brand: '#ffcc00' });
    const onPage = await plainPage(LIBRARIES['shadcn/ui']);
    const view = await openPage(`${FRAME}${BUNDLE}
      <theme-provider id="host" native src="${url}" scheme-attribute="class">${boxed('sample', html)}</theme-provider>`);
    for (const theme of ['dark', 'light']) {
      await Object.assign(view.host, { themes, theme }).ready;
      const expected = onPage(theme, `${declarations(themes[theme])};color-scheme:${theme}`);
      expectDifferent(expected, onPage(theme, `color-scheme:${theme}`));
      expectSame(snapshot(view.sample), expected, theme);
    }
  });
});
