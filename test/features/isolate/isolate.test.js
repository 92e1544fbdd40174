import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { LIBRARIES } from '../../libraries/libraries.js';
import {
  BLACK,
  BLUE,
  BUNDLE,
  GREEN,
  isChromium,
  loadScript,
  nextTask,
  onCleanup,
  openPage,
  RED,
  serve,
  settled,
  styleOf,
} from '../../support/helpers.js';
import { expectSame, snapshot } from '../../support/snapshot.js';

const HOSTILE = '<link rel="stylesheet" href="/demo/isolate/hostile.css">';
const FONT = '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2';
const BOLD_FONT = FONT.replace('400', '700');

async function open(html) {
  const view = await openPage(BUNDLE + html);
  await settled(view.document);
  return view;
}
const widget = (css, content, attributes = '') =>
  `<theme-provider isolate ${attributes}><style type="text/theme">${css}</style>${content}</theme-provider>`;
const onHostilePage = (html) => open(`${HOSTILE}<body id="page"><main id="content">${html}</main>`);

for (const mode of ['theme="{}"', 'native']) {
  describe(`isolate, with ${mode}`, () => {
    const one = (css, content = '<p id="text">Text</p>', more = '') =>
      widget(css, content, `id="host" ${more} ${mode}`);

    describe('rem', () => {
      const sizes = async (css, more) => {
        const { text } = await open(
          `<style>html{font-size:62.5%}</style>${one(`${css} p{width:10rem}`, undefined, more)}`,
        );
        return [styleOf(text, 'width'), styleOf(text, 'font-size')];
      };
      it("is the visitor's default", async () => expect(await sizes('')).to.eql(['160px', '16px']));
      it("is the stylesheet's root font size", async () =>
        expect(await sizes('html{font-size:125%} body{font-size:50%}')).to.eql(['200px', '10px']));
      it('is rootFontSize, over both', async () =>
        expect(await sizes('html{font-size:125%}', 'root-font-size="12"')).to.eql([
          '120px',
          '12px',
        ]));
      it('counts in tokens and container queries', async () => {
        const css =
          'div{container-type:inline-size;width:100px}@container (width<7rem){p{height:var(--h)}}';
        const { text } = await open(
          `<style>html{font-size:62.5%}</style>${one(css, '<div><p id="text"></p></div>', `theme='{"h":"2rem"}'`)}`,
        );
        expect(styleOf(text, 'height')).to.equal('32px');
      });
    });

    it('takes nothing from the parent by way of its own rules', async () => {
      const css =
        '*,html,body{font:inherit;color:inherit} :root{--a:initial} body{text-align:var(--a)}';
      const { text } = await onHostilePage(one(css));
      expect(['font-style', 'color', 'text-align'].map((name) => styleOf(text, name))).to.eql([
        'normal',
        BLACK,
        'start',
      ]);
    });

    it("keeps out the page's custom properties and modes, but for those in keep", async () => {
      const css =
        'p{color:var(--a,green);outline-color:var(--b,green)} .dark p,p:is(.dark *){top:1px}';
      const { text } = await open(
        `<html class="dark" style="--a:red;--b:blue">${one(css, undefined, 'keep="b"')}`,
      );
      expect(['color', 'outline-color', 'top'].map((name) => styleOf(text, name))).to.eql([
        GREEN,
        BLUE,
        'auto',
      ]);
    });

    it('keeps out rare inherited properties, heavy selectors and layers in nested rules', async () => {
      const page = `<style>
        html{text-autospace:normal;text-spacing-trim:space-all;text-box-edge:cap alphabetic;math-depth:3;
          color-interpolation-filters:srgb;hyphenate-limit-chars:9;text-combine-upright:all}
        p${':not(#\\#)'.repeat(12)}{color:red} body{& *{@layer nested{fill:red}}}</style>`;
      const html = one('', '<p>Text</p><svg></svg>');
      const inside = async (before) =>
        snapshot((await open(before + html)).host, /size|origin|width|height/);
      expectSame(await inside(page), await inside(''));
    });

    it('keeps out CSS that comes later', async () => {
      const { host, document: page } = await open(
        one('@layer a{p{color:green}}', '<p id="text" lang="de"></p>'),
      );
      page.body.insertAdjacentHTML('beforeend', '<style>@layer late{p{top:1px;color:red}}</style>');
      await nextTask();
      expect([styleOf(host.lastChild), styleOf(host.lastChild, 'top')]).to.eql([GREEN, 'auto']);
    });

    it('keeps out an import that loads later', async () => {
      const { text, document: page } = await open(one('', '<svg id="text"></svg>'));
      const url = await serve('late.css', 'svg{top:1px}', { delay: 50 });
      const outside = page.body.appendChild(text.cloneNode());
      const textContent = `@import "${url}" layer(outer.late);@import "${await serve('b.css', '@layer b{svg{left:1px}}')}";`;
      await new Promise((onload) =>
        page.head.append(Object.assign(page.createElement('style'), { textContent, onload })),
      );
      await nextTask();
      const offsets = (element) => ['top', 'left'].map((name) => styleOf(element, name));
      expect(offsets(outside)).to.eql(['1px', '1px']);
      expect(offsets(text)).to.eql(['auto', 'auto']);
    });

    it('keeps out a stylesheet that it cannot read', async () => {
      const url = await serve('page.css', '@layer a{p{top:1px}} p{left:1px;--c:red}');
      const { text, document: page } = await open(
        `<link rel="stylesheet" href="http://localhost:${location.port}${url}"><p></p>${one(':root{--c:green} p{color:var(--c)}')}`,
      );
      expect(() => page.styleSheets[0].cssRules).to.throw();
      expect(styleOf(page.querySelector('p'), 'top')).to.equal('1px');
      expect(['top', 'left', 'color'].map((name) => styleOf(text, name))).to.eql([
        'auto',
        'auto',
        GREEN,
      ]);
    });

    it('lets the page place and size it, and set its direction and visibility', async () => {
      const css =
        '@layer a{#host{position:fixed;top:7px}} #host{width:99px;margin:3px;padding:9px;color:red}';
      const { host, text } = await open(
        `<style>${css}</style><div dir="rtl" style="visibility:hidden">${one('body{margin:0}')}</div>`,
      );
      expect(
        ['position', 'top', 'width', 'margin-top', 'padding-top'].map((name) =>
          styleOf(host, name),
        ),
      ).to.eql(['fixed', '7px', '99px', '3px', '0px']);
      expect(['direction', 'visibility', 'color'].map((name) => styleOf(text, name))).to.eql([
        'rtl',
        'hidden',
        BLACK,
      ]);
    });

    it('keeps apart the names of two widgets and the page, from a shadow root too', async () => {
      const css = (
        font,
        color,
        symbol,
        layers,
      ) => `@font-face{font-family:"My Icons";src:url(${font})}
        @property --c{syntax:"<color>";inherits:false;initial-value:${color}}
        @counter-style dots{system:cyclic;symbols:"${symbol}"} @keyframes glow{from,to{outline-color:${color}}}
        @layer ${layers}; @layer a{i{top:1px}} @layer b{i{top:2px}}
        i{display:inline-block;font:20px My Icons;color:var(--c);animation:glow 9s}
        i::after{content:counter(n,dots)}`;
      const inputs = [
        css(FONT, 'red', 'i', 'a,b'),
        css(BOLD_FONT, 'green', 'mm', 'b,a'),
        css(FONT, 'blue', 'www', 'b,a'),
      ];
      const read = async (element) => {
        element.getBoundingClientRect();
        await element.ownerDocument.fonts.ready;
        return ['width', 'color', 'outline-color', 'top']
          .map((name) => styleOf(element, name))
          .join();
      };
      const expected = [];
      for (const each of inputs)
        expected.push(await read((await open(`<style>${each}</style><i id="text">Text</i>`)).text));
      expect(new Set(expected.map(parseFloat)).size).to.equal(3);

      const view = await open(
        `<style>${inputs[0]}</style><i id="own">Text</i>${one(inputs[1], '<i id="text">Text</i>')}<div id="shell"></div>`,
      );
      const root = view.shell.attachShadow({ mode: 'open' });
      root.innerHTML = one(inputs[2], '<i>Text</i>');
      await settled(root);
      const seen = [];
      for (const element of [view.own, view.text, root.querySelector('i')])
        seen.push(await read(element));
      expect(seen).to.eql(expected);
    });

    it("gives a theme's fonts names of their own", async () => {
      const themes = JSON.stringify({
        brand: { fonts: { Brand: FONT }, vars: { font: 'Brand, serif' } },
      });
      const { text, own } =
        await open(`<i id="own" style="display:inline-block;font:16px Brand,serif">Text</i>
        ${one('i{display:inline-block;font-family:var(--font)}', '<i id="text">Text</i>', `theme="brand" themes='${themes}'`)}`);
      const { plain } = await open(
        '<i id="plain" style="display:inline-block;font:16px serif">Text</i>',
      );
      expect(styleOf(own, 'width')).to.equal(styleOf(plain, 'width'));
      expect(parseFloat(styleOf(text, 'width'))).to.be.above(
        parseFloat(styleOf(own, 'width')) * 1.2,
      );
    });

    it('renames a font whose name has escapes', async () => {
      const css = `@font-face{font-family:"\\5b57 a";src:url(${FONT})} i{display:inline-block;font-family:字a,serif}`;
      const {
        text,
        own,
        document: page,
      } = await open(
        `<meta charset="utf-8"><i id="own" style="display:inline-block;font:italic 16px 字a,serif">Text</i>${one(css, '<i id="text">Text</i>')}`,
      );
      await Promise.all([...page.fonts].map((font) => font.load()));
      expect(text.offsetWidth).to.be.above(own.offsetWidth * 1.2);
    });

    it('reports a font that is named by a token', async () => {
      const { host } = await open(one(''));
      const errors = [];
      host.addEventListener('theme-error', (event) => {
        event.preventDefault();
        errors.push([event.detail.code, event.detail.line]);
      });
      host.css = `\n@font-face{font-family:var(--name,A);src:url(${FONT})}`;
      await host.ready;
      expect(errors).to.eql([['shared-name', 2]]);
    });

    it('leaves out the rules for printing and navigating the page', async () => {
      const css = '@media print{@page{size:a3}} @view-transition{navigation:auto} p{color:green}';
      const { host, text } = await open(one(css));
      expect(styleOf(text)).to.equal(GREEN);
      expect(host.cssText).not.to.match(/@page|@view-transition/);
    });

    it('lets style attributes and tokens set a registered property', async () => {
      const css =
        '@property --c{syntax:"<color>";inherits:true;initial-value:red} p{color:var(--c)}';
      const content =
        '<p id="text" style="--c:green"></p><p id="plain"></p><i id="reader" style="color:var(--c)"></i>';
      const view = await open(one(css, content, `keep="c" theme='{"c":"blue"}'`));
      expect([view.text, view.plain, view.reader].map((each) => styleOf(each))).to.eql([
        GREEN,
        BLUE,
        BLUE,
      ]);
    });
  });
}

describe('inside an isolated provider', () => {
  const SURVIVORS = `<p style="color:green;margin:3px">Inline</p><img width="30" height="20" alt="">
    <table border="1" cellpadding="7" width="200"><tr><td align="right" bgcolor="silver">Cell</td></tr></table>
    <svg width="40" height="20" viewBox="0 0 4 2"><defs><path id="shape" d="M0 0h1v1z"/></defs><rect x="1" width="2" height="1" fill="green" stroke="navy"/><use href="#shape" fill="teal"/></svg>
    <p hidden>Hidden</p><div contenteditable>Edit</div><ol type="a"><li>Item</li></ol><p dir="rtl">שלום</p>
    <dialog id="dialog">Dialog</dialog><div id="tip" popover>Tip</div><input id="field">
    <own-styles id="custom"></own-styles>`;

  it('attributes, SVG, the top layer, focus rings and other components survive', async () => {
    const inside = async (view) => {
      view.custom.attachShadow({ mode: 'open' }).innerHTML =
        '<style>:host{display:flex;padding:3px}</style>';
      view.dialog.show();
      view.tip.showPopover();
      view.focus();
      view.field.focus();
      expect(styleOf(view.field, 'outline-style')).not.to.equal('none');
      return snapshot(view.sample, /^(inset|top|bottom|left|right)/);
    };
    const sample = `<style>:root{overflow:hidden}</style><div id="sample" style="position:relative;width:280px">${SURVIVORS}</div>`;
    const expected = await inside(await open(sample));
    expectSame(await inside(await onHostilePage(widget('', sample, 'native'))), expected);
  });

  it('the switcher looks and works as on a blank page', async () => {
    const html = widget(
      '',
      '<theme-switcher id="switcher" label="Theme"></theme-switcher>',
      'id="host" theme="light"',
    );
    const parts = ({ switcher }) =>
      snapshot([switcher, ...switcher.shadowRoot.querySelectorAll('button, button *')]);
    const view = await onHostilePage(html);
    expectSame(parts(view), parts(await open(html)));
    view.switcher.shadowRoot.querySelector('button').click();
    expect(view.host.scheme).to.equal('dark');
  });

  it('forced colours apply', async function () {
    if (!isChromium) this.skip();
    const { text } = await open(widget('p{color:green}', '<p id="text">Text</p>'));
    expect(styleOf(text)).to.equal(GREEN);
    await executeServerCommand('input:forceColors', true);
    onCleanup(() => executeServerCommand('input:forceColors', false));
    expect(styleOf(text)).not.to.equal(GREEN);
  });

  it("styled-components' rules apply once they are in the isolating layer", async () => {
    const view = await onHostilePage(widget('p{color:red}', '<div id="app"></div>'));
    await loadScript(view, '/built/styled.js');
    await nextTask();
    const text = view.app.querySelector('p');
    expect([styleOf(text, 'top'), styleOf(text)]).to.eql(['auto', GREEN]);
    expect(styleOf(view.document.body.appendChild(text.cloneNode()), 'top')).to.equal('1px');
  });

  it("the page's !important rules get in, unless a shadow root is around it", async () => {
    const html = widget('p{color:green}', '<p></p>');
    const { shell, document: page } = await open(
      `<style>p{color:red!important}</style>${html}<div id="shell"></div>`,
    );
    shell.attachShadow({ mode: 'open' }).innerHTML = html;
    await settled(shell.shadowRoot);
    expect([page, shell.shadowRoot].map((root) => styleOf(root.querySelector('p')))).to.eql([
      RED,
      GREEN,
    ]);
  });

  it('Tailwind 3 has its gradient, on a page where Tailwind 4 has registered its properties', async () => {
    const [three, four] = [LIBRARIES['Tailwind 3'], LIBRARIES['Tailwind 4']];
    const gradient = '<p id="text" class="bg-gradient-to-r from-red-500 to-blue-500"></p>';
    const link = ({ url }) => `<link rel="stylesheet" href="${url}">`;
    const { text } = await open(link(four) + widget('', gradient, `native src="${three.url}"`));
    expect(styleOf(text, 'background-image'))
      .to.equal(styleOf((await open(link(three) + gradient)).text, 'background-image'))
      .and.to.include('gradient');
  });

  const BREAKOUTS = [
    { vars: { v: String.raw`url(a\)1rem;}}body{top:1px}a{)` } },
    { vars: { v: String.raw`/*'*/url(\'/1rem;}}body{top:1px}a{)` } },
    { vars: { v: '"var(--w)"', w: '";}}body{top:1px}a{"' } },
    { vars: { v: String.raw`"a\";}}body{top:1px}a{"` }, fonts: { 'a\\': FONT } },
  ];
  for (const theme of BREAKOUTS) {
    it(`renaming and rem leave ${theme.vars.v} a value`, async () => {
      const css = 'html{font-size:var(--v)} p{font-family:var(--v);color:green}';
      const {
        host,
        text,
        document: page,
      } = await open(widget(css, '<p id="text"></p>', 'id="host"'));
      await Object.assign(host, { themes: { only: theme } }).ready;
      expect([styleOf(page.body, 'top'), styleOf(text), 'v' in host.tokens]).to.eql([
        'auto',
        GREEN,
        true,
      ]);
    });
  }

  it('a rootFontSize that is no length is reported', async () => {
    const { host } = await open(widget('', '', 'id="host"'));
    const errors = [];
    host.addEventListener('theme-error', (event) =>
      errors.push(event.preventDefault() ?? event.detail.message),
    );
    await Object.assign(host, { rootFontSize: '1px}' }).ready;
    expect(errors).to.eql(['rootFontSize is not a length: 1px}']);
  });
});
