import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../src/entries/core.ts';
import {
  BLACK,
  BLUE,
  mountNow,
  nextTask,
  onCleanup,
  openPage,
  RED,
  styleOf,
} from '../support/helpers.js';

const withoutSpace = (css) => css.replace(/\s/g, '');

function createStyler(options) {
  const styler = new ThemeStyler({ css: 'p{color:var(--c)}', prefix: '.app', ...options });
  onCleanup(() => styler.destroy());
  return styler;
}

describe('ThemeStyler', () => {
  describe('as livefyre-theme-styler documents it', () => {
    const css = '.note {\n  background: var(--noteFill);\n  color: var(--noteInk);\n}';
    const themed = (theme) => withoutSpace(ThemeStyler.getThemedCss(css, theme));

    it('fills, drops a line, and drops an emptied rule', () => {
      expect(themed({ noteFill: '#fe0', noteInk: '#123' })).to.equal(
        '.note{background:#fe0;color:#123;}',
      );
      expect(themed({ noteFill: '#fe0' })).to.equal('.note{background:#fe0;}');
      expect(themed({})).to.equal('');
    });

    it('prefixes rules and replaces :host', () => {
      const rendered = (rules, prefix) => new ThemeStyler({ css: rules, prefix }).render({});
      expect(rendered('.note {}', '[app="7"] ')).to.equal('[app="7"] .note {}');
      expect(rendered(':host {}', '[app="7"] ')).to.equal('[app="7"] {}');
      expect(rendered(':host.note {}', '[app="7"]')).to.equal('[app="7"].note {}');
    });
  });

  it('needs no options, and takes null for them', () => {
    const styler = new ThemeStyler();
    onCleanup(() => styler.destroy());
    styler.applyTheme({ c: 'red' }, null);
    expect(styler.render({}, null)).to.equal('');
  });

  it('names the nearest option for one that it does not know', () => {
    const messages = [];
    const styler = createStyler({ baseURL: '/', onError: ({ message }) => messages.push(message) });
    styler.render({}, { schema: 'dark' });
    styler.applyTheme({}, { Scheme: 'dark' });
    styler.applyTheme({}, { scheme: 'dark' });
    expect(messages).to.eql([
      'ThemeStyler has no option "baseURL". Did you mean "baseUrl"?',
      'render has no option "schema". Did you mean "scheme"?',
      'applyTheme has no option "Scheme". Did you mean "scheme"?',
    ]);
  });

  it('does one half of the job in each static method', () => {
    expect(ThemeStyler.getThemedCss(':host{a:var(--a)}', { a: 1 })).to.equal(':host{a:1}');
    expect(ThemeStyler.prefixCss('.p', '@media (width>var(--w)){:host{a:var(--a)}}')).to.equal(
      '@media (width>var(--w)){.p{a:var(--a)}}',
    );
  });

  it('applies, replaces and removes its one sheet', () => {
    const { inside, outside } = mountNow(
      '<div class="app"><p id="inside"></p></div><div class="apple"><p id="outside"></p></div>',
    );
    const styler = createStyler();
    styler.applyTheme({ c: 'red' });
    expect([styleOf(inside), styleOf(outside)]).to.eql([RED, BLACK]);
    styler.applyTheme({ c: 'blue' });
    expect([styleOf(inside), document.adoptedStyleSheets.length]).to.eql([BLUE, 1]);
    expect(() => styler.applyTheme({ c: 'x'.repeat(2 ** 21) })).to.throw('1 MB');
    expect(styleOf(inside)).to.equal(BLUE);
    styler.destroy();
    expect([styleOf(inside), document.adoptedStyleSheets.length]).to.eql([BLACK, 0]);
  });

  it('makes @font-face and @property work from a shadow root', () => {
    const root = mountNow('').container.attachShadow({ mode: 'open' });
    root.innerHTML = '<div class="app"><p></p></div>';
    const css = `@font-face{font-family:Lifted;src:local(Arial)} p{color:var(--p)}
      @media all{@layer x{@property --p{syntax:"<color>";inherits:false;initial-value:var(--c)}}}`;
    const styler = createStyler({ css, root });
    styler.applyTheme({ c: 'red' });
    expect(styleOf(root.querySelector('p'))).to.equal(RED);
    expect([...document.fonts].map(({ family }) => family).join()).to.include('Lifted');
    styler.destroy();
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('follows its shadow root into another document', async () => {
    const { host } = mountNow('<div id="host"></div>');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<div class="app"><p></p></div>';
    const styler = createStyler({ root });
    styler.applyTheme({ c: 'red' });
    (await openPage('')).document.body.append(host);
    styler.applyTheme({ c: 'blue' });
    expect(styleOf(root.querySelector('p'))).to.equal(BLUE);
  });

  it('resolves a relative baseUrl against the page', () => {
    expect(createStyler({ css: 'a{b:url(i.png)}', baseUrl: '/css/' }).render()).to.include(
      `${location.origin}/css/i.png`,
    );
  });

  it("keeps other code's sheets in their places, and survives their reassignment", async () => {
    const { inside } = mountNow('<div class="app"><p id="inside"></p></div>');
    const [before, after] = [new CSSStyleSheet(), new CSSStyleSheet()];
    onCleanup(() => (document.adoptedStyleSheets = []));
    document.adoptedStyleSheets = [before];
    createStyler().applyTheme({ c: 'red' });
    document.adoptedStyleSheets.push(after);
    createStyler().applyTheme({});
    expect([before, after].map((sheet) => document.adoptedStyleSheets.indexOf(sheet))).to.eql([
      0, 3,
    ]);
    document.adoptedStyleSheets = [after];
    await nextTask();
    expect(styleOf(inside)).to.equal(RED);
    expect([before, after].map((sheet) => document.adoptedStyleSheets.indexOf(sheet))).to.eql([
      -1, 0,
    ]);
  });
});
