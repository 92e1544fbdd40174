import { expect } from '@open-wc/testing';
import { css } from 'lit';
import { ThemeProviderElement } from '../../src/entries/index.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mount,
  mountNow,
  nextTask,
  onCleanup,
  RED,
  styleOf,
} from '../support/helpers.js';

const COLOR = 'p{color:var(--c)}';
const provider = (id, color, extra = '') =>
  `<theme-provider id="${id}" css="${COLOR}" theme='{"c":"${color}"}' ${extra}><p id="${id}Text">x</p></theme-provider>`;

describe('<theme-provider>', () => {
  it('themes its subtree and nothing else, pruning what the theme lacks', async () => {
    const { host, inside, outside } = await mount(`
      <theme-provider id="host" theme='{"accent": "#c2185b"}'>
        <style type="text/theme">
          :host  { border-left: 4px solid var(--accent); }
          button { background: var(--accent); border-radius: 3px; border-radius: var(--radius); }
        </style>
        <button id="inside">Themed</button>
      </theme-provider>
      <button id="outside">Untouched</button>`);
    expect(styleOf(host, 'border-left-color')).to.equal('rgb(194, 24, 91)');
    expect(styleOf(inside, 'background-color')).to.equal('rgb(194, 24, 91)');
    expect(styleOf(inside, 'border-top-left-radius')).to.equal('3px');
    expect(styleOf(outside, 'background-color')).not.to.equal('rgb(194, 24, 91)');
    expect(inside.parentNode).to.equal(host);
    expect(host.hasAttribute('class') || host.hasAttribute('style')).to.equal(false);
  });

  it('applies inline inputs before the next task, and so before paint', async () => {
    const { aText } = mountNow(provider('a', 'red'));
    for (let turn = 0; turn < 5; turn++) await null;
    expect(styleOf(aText)).to.equal(RED);
  });

  it('is a block unless any rule says otherwise', async () => {
    const { plain, hidden, weak } = await mount(`
      <style>@layer low { :where(#weak) { display: grid } }</style>
      <theme-provider id="plain"></theme-provider>
      <theme-provider id="hidden" hidden></theme-provider>
      <theme-provider id="weak"></theme-provider>`);
    expect([plain, hidden, weak].map((each) => styleOf(each, 'display'))).to.eql([
      'block',
      'none',
      'grid',
    ]);
  });

  it('takes a Lit css result, a Map and a list of pairs', async () => {
    const { a, aText } = await mount(provider('a', 'red'));
    a.css = css`
      p {
        color: var(--other);
      }
    `;
    a.theme = new Map([['other', 'blue']]);
    await a.updateComplete;
    expect(styleOf(aText)).to.equal(BLUE);
    a.theme = [['--other', 'green']];
    await a.updateComplete;
    expect(styleOf(aText)).to.equal(GREEN);
  });

  it('follows child styles as they are added, edited and removed', async () => {
    const { host, text } = await mount(
      `<theme-provider id="host" theme="{}"><p id="text"></p></theme-provider>`,
    );
    const style = Object.assign(document.createElement('style'), { textContent: 'p{color:red}' });
    style.setAttribute('type', 'text/theme');
    host.append(style);
    await host.ready;
    expect(styleOf(text)).to.equal(RED);
    style.firstChild.data = 'p{color:blue}';
    await host.ready;
    expect(styleOf(text)).to.equal(BLUE);
    style.remove();
    await host.ready;
    expect(styleOf(text)).to.equal(BLACK);
  });

  it('does not let one broken source swallow the next', async () => {
    const { text, errors } = await mount(`
      <theme-provider css="p{color:blue}"><style type="text/theme">a{top:0;/* open</style><p id="text"></p></theme-provider>`);
    expect(styleOf(text)).to.equal(BLUE);
    expect(errors[0]).to.include({ code: 'css-syntax', line: 1, column: 9 });
  });

  it('publishes tokens to page CSS and shadow trees, with varPrefix in either spelling', async () => {
    const { host, short, long, widget } = await mount(`
      <theme-provider id="host" var-prefix="x-" theme='{"color":{"a":"red"},"b":"var(--x-color-a)"}'
          css="#short{color:var(--b)} #long{color:var(--x-b)}">
        <p id="short"></p><p id="long"></p><div id="widget"></div>
      </theme-provider>`);
    widget.attachShadow({ mode: 'open' }).innerHTML = '<i style="color:var(--x-color-a)"></i>';
    expect([short, long, widget.shadowRoot.firstChild].map((each) => styleOf(each))).to.eql([
      RED,
      RED,
      RED,
    ]);
    expect(styleOf(host, '--b')).to.equal('');
    expect(host.tokens).to.eql({ 'color-a': 'red', b: 'red' });
  });

  it('lets a token win over the value that the CSS declares for it', async () => {
    const { host } = await mount(
      `<theme-provider id="host" css=":root{--c:blue}" theme='{"c":"red"}'></theme-provider>`,
    );
    expect(styleOf(host, '--c')).to.equal('red');
  });

  it('leaves kept names to the browser', async () => {
    const { aText } = await mount(provider('a', 'red', 'keep="other c*"'));
    aText.style.setProperty('--c', 'blue');
    expect(styleOf(aText)).to.equal(BLUE);
  });

  it('themes the whole document when global, and stops when removed', async () => {
    const { a, outside } = await mount(`${provider('a', 'red', 'global')}<p id="outside"></p>`);
    expect(styleOf(outside)).to.equal(RED);
    expect(styleOf(document.documentElement, '--c')).to.equal('red');
    a.theme = { other: 1 };
    await a.ready;
    expect(styleOf(outside)).to.equal(BLACK);
    a.remove();
    await nextTask();
    expect(styleOf(document.documentElement, '--other')).to.equal('');
  });

  it('keeps apart two providers that define the same @keyframes name', async () => {
    const rules = 'p{animation:glow 9s paused}@keyframes glow{from,to{color:var(--c)}}';
    const { aText, bText } = await mount(provider('a', 'red') + provider('b', 'blue'), {
      a: { css: rules },
      b: { css: rules },
    });
    expect([styleOf(aText), styleOf(bText)]).to.eql([RED, BLUE]);
  });

  it('does not replay an animation that a switch leaves as it was', async () => {
    const rules = 'p{color:var(--c);animation:fade 60s}@keyframes fade{from{opacity:0}}';
    const { a, aText } = await mount(provider('a', 'red'), { a: { css: rules } });
    const running = aText.getAnimations();
    a.theme = { c: 'blue' };
    a.append(document.createElement('theme-provider'));
    await a.ready;
    expect([styleOf(aText), running.length]).to.eql([BLUE, 1]);
    expect(aText.getAnimations()).to.have.members(running);
  });

  it('honours @namespace, with a scheme and through small changes', async () => {
    const rules = `@namespace svg url(http://www.w3.org/2000/svg);svg|a{color:var(--c)}${'b{top:var(--button_radius)}'.repeat(60)}`;
    const { host, link } = await mount(
      '<theme-provider id="host"><svg><a id="link"/></svg></theme-provider>',
      { host: { css: rules } },
    );
    for (const [c, color] of [
      ['red', RED],
      ['blue', BLUE],
    ]) {
      host.updateThemes({ light: { c } });
      expect(styleOf(link)).to.equal(color);
    }
  });

  it('registers under a second tag', async () => {
    ThemeProviderElement.define('brand-theme');
    ThemeProviderElement.define('brand-theme');
    const { aText } = await mount(provider('a', 'red').replaceAll('theme-provider', 'brand-theme'));
    expect(styleOf(aText)).to.equal(RED);
  });

  describe('events', () => {
    it('fires theme-change once the styles are applied', async () => {
      const { a, aText, container } = mountNow(provider('a', 'red'));
      const seen = [];
      container.addEventListener('theme-change', ({ detail, composed }) =>
        seen.push([detail, composed, styleOf(aText)]),
      );
      await a.ready;
      a.theme = { c: 'blue' };
      await a.ready;
      const detail = (c) => ({
        theme: { c },
        resolvedTheme: undefined,
        scheme: undefined,
        tokens: { c },
      });
      expect(seen).to.eql([
        [detail('red'), true, RED],
        [detail('blue'), true, BLUE],
      ]);
    });

    it('keeps changes in order when a listener makes another', async () => {
      const { host } = await mount('<theme-provider id="host"></theme-provider>');
      const heard = [];
      host.addEventListener('theme-change', () => host.setTheme('light'), { once: true });
      host.addEventListener('theme-change', ({ detail }) => heard.push(detail.resolvedTheme));
      host.setTheme('dark');
      expect(heard).to.eql(['dark', 'light']);
    });

    it('does nothing for a fresh but equal theme', async () => {
      const { a } = await mount(provider('a', 'red'), { a: { theme: { c: 'red', d: 1 } } });
      const sheets = [...document.adoptedStyleSheets];
      const changes = [];
      a.addEventListener('theme-change', (event) => changes.push(event));
      new MutationObserver((records) => changes.push(...records)).observe(a, { attributes: true });
      a.theme = { d: 1, c: 'red' };
      await a.ready;
      expect(changes).to.eql([]);
      expect([...document.adoptedStyleSheets]).to.have.ordered.members(sheets);
    });

    it('warns of an error only if the event is not cancelled', async () => {
      const warnings = [];
      const { warn } = console;
      console.warn = (warning) => warnings.push(warning.code);
      onCleanup(() => (console.warn = warn));
      const { a } = await mount(provider('a', 'red;'));
      expect(warnings).to.eql([]);
      a.addEventListener('theme-error', (event) => event.stopPropagation());
      a.theme = { other: '}' };
      await a.ready;
      expect(warnings).to.eql(['unsafe-token']);
    });
  });

  describe('with a bad input', () => {
    const cases = [
      [
        'broken JSON',
        (a) => a.setAttribute('theme', '{"c": "blue",}'),
        'invalid-json',
        'line 1, column 13',
      ],
      [
        'a promise for a theme',
        (a) => (a.theme = Promise.resolve({})),
        'invalid-theme',
        'await it',
      ],
      [
        'a Set for a group',
        (a) => (a.theme = { c: new Set(['red']) }),
        'invalid-theme',
        'group "c"',
      ],
      ['a number for a theme', (a) => (a.theme = 7), 'invalid-theme', 'must be an object'],
      [
        'a value past the limit',
        (a) => (a.theme = { c: 'x'.repeat(2 ** 20 + 1) }),
        'limit',
        '1 MB',
      ],
      ['CSS past the limit', (a) => (a.css = 'a{'.repeat(200)), 'limit', '128'],
      ['an object for CSS', (a) => (a.css = {}), 'invalid-option', 'string'],
      [
        'a throwing calculateVariants',
        (a) => (a.calculateVariants = () => null.oops),
        'invalid-option',
        'TypeError',
      ],
    ];
    for (const [name, spoil, code, words] of cases) {
      it(`reports ${name}, keeps the last good theme, and recovers`, async () => {
        const { a, aText, errors } = await mount(provider('a', 'red'));
        spoil(a);
        await a.ready;
        expect(errors.map((error) => error.code)).to.eql([code]);
        expect(errors[0].message).to.include(words);
        expect([styleOf(aText), a.tokens.c]).to.eql([RED, 'red']);
        Object.assign(a, { css: COLOR, theme: { c: 'green' }, calculateVariants: undefined });
        await a.ready;
        expect(styleOf(aText)).to.equal(GREEN);
      });
    }

    it('treats a token that breaks out as missing', async () => {
      const { a, aText, errors } = await mount(provider('a', 'red;}body{display:none'));
      expect([styleOf(aText), styleOf(document.body, 'display'), a.tokens]).to.eql([
        BLACK,
        'block',
        {},
      ]);
      expect(errors[0]).to.include({ code: 'unsafe-token', token: 'c' });
    });
  });

  describe('sheets', () => {
    it('shares one between equal providers, and releases all with the last', async () => {
      const { container, a } = await mount(provider('a', 'red') + provider('b', 'red'));
      expect(document.adoptedStyleSheets).to.have.length(1);
      a.theme = { c: 'blue' };
      await a.ready;
      container.replaceChildren();
      await nextTask();
      expect(document.adoptedStyleSheets).to.have.length(0);
      expect(Object.hasOwn(document, 'adoptedStyleSheets')).to.equal(false);
    });

    it('leaves a provider alone when the one it shared with changes', async () => {
      const { a, aText, bText } = await mount(provider('a', 'red') + provider('b', 'red'));
      a.theme = { c: 'blue' };
      await a.ready;
      expect([styleOf(aText), styleOf(bText)]).to.eql([BLUE, RED]);
    });

    it('keeps few unused ones, and switches back without a new one', async () => {
      const themes = Object.fromEntries(
        Array.from({ length: 30 }, (_, n) => [`t${n}`, { c: `rgb(${n}, 0, 0)` }]),
      );
      const { a, aText } = await mount(provider('a', 'red'), { a: { themes } });
      for (const name of Object.keys(themes)) a.setTheme(name);
      const sheets = [...document.adoptedStyleSheets];
      expect(sheets.length).to.be.within(2, 5);
      a.setTheme('t28');
      expect(styleOf(aText)).to.equal('rgb(28, 0, 0)');
      expect([...document.adoptedStyleSheets]).to.have.ordered.members(sheets);
    });

    it('gives the page-wide rules of an unused one no effect', async () => {
      const rules = '@property --p{syntax:"<color>";inherits:false;initial-value:var(--c)}';
      const themes = { red: { c: 'red' }, blue: { c: 'blue' } };
      const { a, container } = await mount(provider('a', 'red'), {
        a: { css: rules, themes, theme: 'red' },
      });
      a.setTheme('blue');
      a.setTheme('red');
      expect(styleOf(container, '--p')).to.equal(RED);
    });
  });
});
