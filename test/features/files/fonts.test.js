import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { renderTheme } from '../../../src/entries/server.ts';
import { attributeText, markup } from '../../integrations/server/fixtures.js';
import {
  BUNDLE,
  loadScript,
  mount,
  openPage,
  release,
  serve,
  settled,
} from '../../support/helpers.js';

const FOLDER = '/node_modules/@fontsource/silkscreen/files';
const [THIN, WIDE] = [400, 700].map(
  (weight) => `${FOLDER}/silkscreen-latin-${weight}-normal.woff2`,
);

const css =
  'span{font:40px Brand,monospace;font-synthesis:none} b{font-weight:700} i{font-style:italic}';
const CONTENT = '<span><u>Wide</u><b>Wide</b><i>Wide</i></span>';

/** The widths of the normal, the bold and the italic text, which tell the two files apart. */
async function widths({ document: page }) {
  const measure = () => [...page.querySelectorAll('span *')].map(({ offsetWidth }) => offsetWidth);
  measure();
  await Promise.all([...page.fonts].map((face) => face.load()));
  return measure();
}

const onPlainPage = async (...faces) =>
  widths(
    await openPage(
      `<style>${faces.map(([url, more = '']) => `@font-face{font-family:Brand;src:url(${url});${more}}`).join('')}${css}</style>${CONTENT}`,
    ),
  );

async function live(properties) {
  const view = await openPage(`${BUNDLE}<theme-provider id="host">${CONTENT}</theme-provider>`);
  await Object.assign(view.host, { css, ...properties }).ready;
  return view;
}

const withFont = (Brand) => ({ fonts: { Brand } });

describe("a theme's font with weights and styles", () => {
  const files = [
    THIN,
    { src: WIDE, weight: '600 900' },
    { src: WIDE, weight: 400, style: 'italic' },
  ];
  const themes = { only: withFont(files) };

  for (const isolate of [false, true]) {
    it(`is drawn by the element, the server's page and standalone CSS${isolate ? ', under isolate' : ''}`, async () => {
      const expected = await onPlainPage(
        [THIN],
        [WIDE, 'font-weight:600 900'],
        [WIDE, 'font-style:italic'],
      );
      expect(expected[0]).to.be.below(expected[1]);
      expect(await widths(await live({ themes, isolate })), 'element').to.eql(expected);

      const served = await openPage(markup(renderTheme({ css, themes, isolate }), CONTENT));
      expect(await widths(served), 'server').to.eql(expected);
      await loadScript(served);
      await settled(served.document);
      expect(await widths(served), 'taken over').to.eql(expected);

      const { html, attributes } = renderTheme({ css, themes, isolate, standalone: true });
      const ahead = await openPage(`${html}<div${attributeText(attributes)}>${CONTENT}</div>`);
      expect(await widths(ahead), 'standalone').to.eql(expected);
    });
  }

  it('has an address that is relative to the themes file', async () => {
    const relative = { only: withFont({ src: `../..${WIDE}`, weight: '100 900' }) };
    const themesSrc = await serve('themes.json', JSON.stringify(relative));
    const expected = await onPlainPage([WIDE]);
    expect(await widths(await live({ themesSrc }))).to.eql(expected);
    expect(renderTheme({ themes: relative, themesSrc }).css).to.include(
      `src:url("${WIDE}");font-weight:100 900}`,
    );
  });

  it("leaves none of its files behind in another theme's family", async () => {
    const both = { light: withFont(files), dark: { extends: 'light', ...withFont(THIN) } };
    const expected = await onPlainPage([THIN]);
    const view = await openPage(
      markup(renderTheme({ css, themes: both, storageKey: 'fonts' }), CONTENT, { id: 'host' }),
    );
    await loadScript(view);
    await view.host.ready;
    await Object.assign(view.host, { theme: 'dark' }).ready;
    expect(await widths(view)).to.eql(expected);
  });

  it("is replaced whole by an inner provider's, under isolate", async () => {
    const view = await openPage(
      `${BUNDLE}<theme-provider id="outer" isolate><theme-provider id="inner">${CONTENT}`,
    );
    Object.assign(view.outer, { css, themes });
    await Object.assign(view.inner, { themes: { own: withFont(THIN) }, theme: 'own' }).ready;
    expect(await widths(view)).to.eql(await onPlainPage([THIN]));
  });

  it('does not replace that of a later theme by arriving late', async () => {
    const late = await serve('late.woff2', await (await fetch(WIDE)).arrayBuffer(), {
      isHeld: true,
    });
    const view = await live({ themes: { thin: withFont(THIN), late: withFont(late) } });
    const expected = await widths(view);
    view.host.setTheme('late');
    view.host.setTheme('thin');
    await view.host.ready;
    await release(late);
    // This load of the same file ends after the provider's.
    await new view.FontFace('Other', `url(${late})`).load();
    expect(await widths(view)).to.eql(expected);
  });

  it('is reported where standalone themes give one family different files', () => {
    const messages = [];
    const different = { light: withFont(THIN), dark: withFont(WIDE) };
    renderTheme({
      themes: different,
      standalone: true,
      onError: ({ message }) => messages.push(message),
    });
    expect(messages).to.have.length(1);
    expect(messages[0]).to.include('share the font "Brand"');
  });

  const MISTAKES = [
    [{ src: THIN, weight: '400}body{color:red' }, 'the weight "400}body{color:red": give a number'],
    [{ src: THIN, weight: 1001 }, 'the weight "1001"'],
    [{ src: THIN, weight: [100, 900] }, 'a range such as "100 900"'],
    [{ src: THIN, style: 'bold' }, 'the style "bold": give normal, italic or oblique'],
    [{ url: THIN }, 'give only src, weight and style'],
    [{ src: { url: THIN } }, 'give a URL'],
    [null, 'give a URL'],
  ];
  for (const [file, message] of MISTAKES) {
    it(`is reported and left out as ${JSON.stringify(file)}`, async () => {
      const bad = { only: { ...withFont(file), vars: { ink: 'red' } } };
      const { host, errors } = await mount('<theme-provider id="host"></theme-provider>', {
        host: { themes: bad },
      });
      expect([errors.map(({ code }) => code), host.tokens]).to.eql([
        ['invalid-theme'],
        { ink: 'red' },
      ]);
      expect(errors[0].message).to.include('The font "Brand" of "only"').and.include(message);
      expect(renderTheme({ themes: bad, onError() {} }).css).not.to.include('@font-face');
    });
  }

  it('keeps its family and its address text', async () => {
    const fonts = {
      '"}</style><b id="out">': { src: 'data:,")}</style><b id="out">', weight: 'bold' },
    };
    const { document: page } = await openPage(renderTheme({ themes: { only: { fonts } } }).html);
    expect([page.getElementById('out'), page.styleSheets[0].cssRules[0].style.fontWeight]).to.eql([
      null,
      'bold',
    ]);
  });
});
