import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { onCleanup, openPage, styleOf } from '../../support/helpers.js';
import { BLACK, BLUE, css, GREEN, markup } from './fixtures.js';

const BREAKOUTS = [
  '</style><b id=escaped>',
  '</STYLE\n><b id=escaped>',
  '</script><b id=escaped>',
  '<!--<script>',
  '"><b id=escaped>',
  "'><b id=escaped>",
  '\\</style/><b id=escaped>',
  '"]){}}}body{color:red}',
  '</*}}}}body{color:red}*/',
  '&quot; $& \u2028 \\',
];
const onError = () => {};

/** Parses the HTML, checks that it is one whole element, and gives that. */
function onlyElement(html) {
  const page = new DOMParser().parseFromString(`<body>${html}<hr>`, 'text/html');
  expect([...page.body.childNodes].map(({ nodeName }) => nodeName).slice(1)).to.deep.equal(['HR']);
  return page.body.firstChild;
}

function topLevelRules(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${text}hr{top:0}`);
  return [...sheet.cssRules]
    .map(({ constructor }) => constructor.name)
    .filter((name) => name !== 'CSSFontFaceRule');
}

describe('what the server writes', () => {
  for (const text of BREAKOUTS) {
    const quoted = JSON.stringify(text);

    it(`stays in its style and its block with ${quoted} in any input`, () => {
      const inputs = [
        { theme: { ink: text } },
        { theme: { ink: quoted } },
        { theme: { ink: `url(${quoted})` } },
        { theme: { [text]: 'red' } },
        { theme: { ink: 'red' }, varPrefix: text },
        {
          themes: { [text]: { ink: 'red', fonts: { [text]: text } }, other: {} },
          storageKey: text,
        },
        { darkClass: text },
        { css: `p::before { content: ${quoted} } /* ${text} */ ${text}` },
      ];
      for (const input of inputs) {
        const rendered = renderTheme({ css, nonce: text, onError, ...input });
        const style = onlyElement(rendered.html);
        expect(style.textContent).to.equal(rendered.css);
        expect(style.getAttributeNames()).to.deep.equal(['nonce']);
        expect(style.getAttribute('nonce')).to.equal(text);
        expect(topLevelRules(rendered.css)).to.deep.equal(['CSSSupportsRule', 'CSSStyleRule']);
      }
    });

    it(`still finds a stored choice with ${quoted} as the key, the name and the nonce`, async () => {
      localStorage.setItem(text, text);
      onCleanup(() => localStorage.removeItem(text));
      const script = themeScript({ storageKey: text, nonce: text });
      expect(onlyElement(script).getAttribute('nonce')).to.equal(text);
      const themes = { light: { ink: 'red' }, [text]: { ink: 'blue' } };
      const view = await openPage(
        `<meta charset="utf-8">${script}${markup(renderTheme({ css, themes, storageKey: text }))}`,
      );
      expect(view.document.querySelector('b')).to.equal(null);
      expect([styleOf(view.text), styleOf(view.document.body)]).to.deep.equal([BLUE, BLACK]);
    });
  }

  it('cannot have an end tag put together from several tokens', () => {
    const theme = { a: '<', b: '/style', c: '><b>' };
    const rendered = renderTheme({ css: 'p { --x: var(--a)var(--b)var(--c) }', theme, onError });
    expect(onlyElement(rendered.html).textContent).to.equal(rendered.css);
  });

  it('keeps the meaning of what it escapes', async () => {
    const rendered = renderTheme({
      css: '@media (1px < width) { p::before { content: var(--text) } }',
      theme: { text: '"</style>"' },
    });
    const view = await openPage(markup(rendered));
    expect(styleOf(view.text, 'content', '::before')).to.equal('"</style>"');
  });

  const BROKEN = [
    '}',
    '} } b { top: 0 }',
    'b {',
    'b { content: "',
    '/*',
    'b { top: url(',
    'b[',
    '@media (',
    '@layer a',
    'b',
    '\\',
    'b { top: 0 \\',
    '<!-- b {} -->',
    '; b {}',
    '@x }',
  ];
  for (const global of [false, true]) {
    it(`keeps broken ${global ? 'global' : 'scoped'} CSS in its block`, async () => {
      for (const broken of BROKEN) {
        const rendered = renderTheme({
          css: `${css} ${broken}`,
          theme: { ink: 'green' },
          global,
          onError,
        });
        expect(topLevelRules(rendered.css), broken).to.deep.equal([
          'CSSSupportsRule',
          'CSSStyleRule',
        ]);
        const view = await openPage(markup(rendered));
        expect([styleOf(view.text), styleOf(view.text, '--ink')], broken).to.deep.equal([
          GREEN,
          'green',
        ]);
      }
    });
  }
});
