import { expect } from '@open-wc/testing';
import tinycolor from 'tinycolor2';
import { blacken, generateColors, lighten } from '../src/entries/colors.ts';
import { CSSProcessor, Theme, ThemeRegistry } from '../src/entries/expressions.ts';
import { currentTheme, setTheme, ThemeStyler } from '../src/entries/index.ts';
import { palette } from '../src/entries/palette.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mount,
  mountNow,
  onCleanup,
  RED,
  settled,
  styleOf,
} from './support/helpers.js';

// Each test shows a difference that docs/guides/migration.md lists, and then takes its way out.

/** A provider with `html` inside it. */
const provide = (attributes, properties, html = '<p id="p"></p>') =>
  mount(`<theme-provider id="provider" ${attributes}>${html}</theme-provider>`, {
    provider: properties,
  });

describe('from livefyre-theme-styler', () => {
  function styled(css, theme, options) {
    const { p } = mountNow('<div class="app" style="--page: blue"><p id="p"></p></div>');
    const styler = new ThemeStyler({ css, prefix: '.app ', onError() {}, ...options });
    onCleanup(() => styler.destroy());
    styler.applyTheme(theme);
    return p;
  }

  it('takes a tinycolor object as a colour', () => {
    const config = { fill: {}, edge: { color: tinycolor('blue'), fn: 'lighten', amt: 0 } };
    const theme = generateColors('card', tinycolor('f00'), config);
    const p = styled('p { color: var(--cardFill); fill: var(--cardEdge) }', theme);
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, BLUE]);
  });

  it('fills a string or a url() that is all in the token', () => {
    const inside = styled('p { --text: "var(--a)" }', { a: 'Hi' });
    expect(styleOf(inside, '--text')).to.equal('"var(--a)"');
    const whole = styled('p { content: var(--a); background-image: var(--b) }', {
      a: '"Hi"',
      b: 'url("data:,")',
    });
    expect(styleOf(whole, 'content')).to.equal('"Hi"');
    expect(styleOf(whole, 'background-image')).to.equal('url("data:,")');
  });

  it('gives a number its unit with calc()', () => {
    const p = styled('p { padding: var(--n)px; margin: calc(var(--n) * 1px) }', { n: 5 });
    expect([styleOf(p, 'padding'), styleOf(p, 'margin')]).to.eql(['0px', '5px']);
  });

  it('takes !important from the stylesheet', () => {
    const p = styled(
      'p { color: var(--a); fill: var(--b) !important } p { color: blue; fill: blue }',
      { a: 'red !important', b: 'red' },
    );
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([BLUE, RED]);
  });

  it('blackens by half when given 50', () => {
    expect([blacken('#c86432'), blacken('#c86432', 50)]).to.eql(['#b45a2d', '#643219']);
    expect(generateColors('a', '#c86432', { b: { fn: 'blacken', amt: 50 } })).to.eql({
      aB: tinycolor.mix('#c86432', '#000').toHexString(),
    });
  });

  it('keeps the case of a prefix', () => {
    expect(generateColors('Link', 'red', { ink: {} })).to.have.keys('LinkInk');
    expect(generateColors('link', 'red', { ink: {} })).to.have.keys('linkInk');
  });

  it('reads hex with its #', () => {
    expect(() => lighten('000', 40)).to.throw('not a colour');
    expect(lighten('#000', 40)).to.equal('#666666');
  });
});

describe('from solid-theme-provider', () => {
  const SOLID = 'global var-prefix="stp-"';

  it('switches with setTheme() and tells of it with theme-change', async () => {
    const { provider } = await provide(`${SOLID} default-theme="light"`, {});
    const heard = [];
    provider.addEventListener('theme-change', ({ detail }) => heard.push(detail.resolvedTheme));
    setTheme('dark');
    await settled();
    expect([currentTheme(), ...heard]).to.eql(['dark', 'dark']);
  });

  it('spells variants with a hyphen through calculateVariants', async () => {
    const html = '<p id="p" style="color: var(--stp-ink-alpha-secondary, blue)"></p>';
    const { p, provider } = await provide(SOLID, { theme: { ink: '#ff0000' } }, html);
    expect(styleOf(p)).to.equal(BLUE);
    const alphas = { primary: 'f2', secondary: '99', tertiary: '4d', quaternary: '17' };
    provider.calculateVariants = (name, value) =>
      /^#\w{6}$/.test(value)
        ? Object.entries(alphas).map(([level, alpha]) => [`${name}-alpha-${level}`, value + alpha])
        : [];
    await settled();
    expect(styleOf(p)).to.equal('rgba(255, 0, 0, 0.6)');
  });

  it('rounds the switcher by button-radius through its custom property', async () => {
    const vars = { 'button-radius': '3px' };
    const html = '<theme-switcher id="switcher"></theme-switcher>';
    const { switcher } = await provide(SOLID, { themes: { light: vars, dark: vars } }, html);
    const button = switcher.shadowRoot.querySelector('[part~=button]');
    expect(styleOf(button, 'border-radius')).not.to.equal('3px');
    switcher.style.cssText = '--theme-switcher-radius: var(--stp-button-radius)';
    expect(styleOf(button, 'border-radius')).to.equal('3px');
  });

  it('publishes browser_theme_color once it is among the vars', async () => {
    const config = { browser_theme_color: 'red' };
    const html = '<p id="p" style="color: var(--stp-browser_theme_color, blue)"></p>';
    const { p, provider } = await provide(SOLID, { themes: { a: { config, vars: {} } } }, html);
    expect(styleOf(p)).to.equal(BLUE);
    provider.themes = { a: { config, vars: config } };
    await settled();
    expect(styleOf(p)).to.equal(RED);
  });
});

describe('from elm-theme-provider', () => {
  const light = [
    ['ink', 'red'],
    ['edge', 'green'],
  ];
  const dark = [['ink', 'blue']];
  const text = (id) =>
    `<p id="${id}" style="color: var(--ink, black); fill: var(--edge, black)"></p>`;

  it('fills the dark theme from the light one with extends', async () => {
    const { p, provider } = await provide('theme="dark"', { themes: { light, dark } }, text('p'));
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([BLUE, BLACK]);
    provider.themes = { light, dark: { extends: 'light', vars: dark } };
    await settled();
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([BLUE, GREEN]);
  });

  it('follows the dark class on an inner element with an inner provider', async () => {
    const { bare, wrapped, box } = await provide(
      'dark-class="dark"',
      { themes: { light, dark } },
      `<div id="box" class="dark">
        ${text('bare')}<theme-provider theme="system">${text('wrapped')}</theme-provider>
      </div>`,
    );
    expect([styleOf(bare), styleOf(wrapped)]).to.eql([RED, BLUE]);
    box.className = '';
    await settled();
    expect(styleOf(wrapped)).to.equal(RED);
  });

  it("uses the page's custom properties that keep lists", async () => {
    const theme = [['ink', 'var(--page-ink)']];
    const { p, provider, errors } = await provide('style="--page-ink: red"', { theme }, text('p'));
    expect([styleOf(p), ...errors.map(({ code }) => code)]).to.eql([BLACK, 'missing-token']);
    provider.setAttribute('keep', 'page-*');
    await settled();
    expect(styleOf(p)).to.equal(RED);
  });
});

describe('from StyleShifter', () => {
  afterEach(() => ThemeRegistry.clearCascades());

  /** Applies the theme `night` around a paragraph that has these declarations. */
  function shift(declarations, data, { functions = {}, ...options } = {}) {
    const { p, box } = mountNow(
      `<style>p { ${declarations} }</style><div id="box"><p id="p"></p></div>`,
    );
    const processor = new CSSProcessor({ namespace: 's', ...options });
    for (const entry of Object.entries(functions)) processor.registerFunction(...entry);
    const theme = new Theme({ namespace: 's', name: 'night', data });
    onCleanup(() => processor.removeTheme(theme));
    processor.addTheme(theme);
    theme.applyTo(box);
    return { p, box, theme, processor };
  }

  it('combines two themes, and resets them, as its demo does', () => {
    const { p, box, theme, processor } = shift(
      '/*![s.ink]*/ color: green; /*![toPx(s.size)]*/ font-size: 9px',
      { ink: 'red' },
    );
    const large = new (class extends Theme {})({ namespace: 's', name: 'big', data: { size: 30 } });
    onCleanup(() => processor.removeTheme(large));
    ThemeRegistry.registerCascade('s', [theme.data, large.data]);
    large.applyTo(box);
    processor.addTheme(large);
    expect([styleOf(p), styleOf(p, 'font-size')]).to.eql([RED, '30px']);
    for (const each of [theme, large]) each.removeFrom(box);
    ThemeRegistry.clearCascades('s');
    expect([styleOf(p), styleOf(p, 'font-size')]).to.eql([GREEN, '9px']);
  });

  it('is switched by the class with the namespace', () => {
    const { p, box } = shift('/*![s.ink]*/ color: green', { ink: 'red' });
    box.className = 'night';
    expect(styleOf(p)).to.equal(GREEN);
    box.className = 'night s-night';
    expect(styleOf(p)).to.equal(RED);
  });

  it('replaces a comment where it stands with inPlace', () => {
    const declaration = 'margin: 1px /*![s.gap]*/';
    const margins = [false, true].map((inPlace) =>
      styleOf(shift(declaration, { gap: '2px' }, { inPlace }).p, 'margin'),
    );
    expect(margins).to.eql(['2px', '1px 2px']);
  });

  it('makes a string or a url() with printf() and url()', () => {
    const { p } = shift(
      `--inside: "/*![s.text]*/"; content: /*![printf('"%1"', s.text)]*/;
      background-image: /*![url(s.image)]*/`,
      { text: 'Hi', image: 'data:,' },
      { inPlace: true },
    );
    const values = ['--inside', 'content', 'background-image'].map((name) => styleOf(p, name));
    expect(values).to.eql(['"/*![s.text]*/"', '"Hi"', 'url("data:,")']);
  });

  it('lets the first cascade win when they are registered in reverse', () => {
    const cascades = [{ ink: 'red' }, { ink: 'blue' }];
    for (const defaults of cascades.reverse()) ThemeRegistry.registerCascade('s', defaults);
    expect(styleOf(shift('/*![s.ink]*/ color: green', {}).p)).to.equal(RED);
  });

  it('gives a custom function a raw value through theme.getValue()', () => {
    const functions = {
      next: (_call, _theme, _source, _position, [size]) => `${size + 1}px`,
      nextRaw: (_call, theme, _source, _position, [path]) => `${theme.getValue(path) + 1}px`,
    };
    const declarations = `/*![next(s.a.n)]*/ margin: 0; /*![nextRaw('a.n')]*/ padding: 0`;
    const { p } = shift(declarations, { a: { n: 2 } }, { functions });
    expect([styleOf(p, 'margin'), styleOf(p, 'padding')]).to.eql(['21px', '3px']);
  });

  it('tells a processor the property, and enough for the scoped selector', () => {
    const seen = [];
    const note = (theme, { name, key, prop }) =>
      void seen.push(key, prop, `.${theme.className} ${name}`);
    const { p } = shift('/*![s.ink]*/ color: green', { ink: 'red' }, { preprocessors: [note] });
    expect(seen).to.eql(['p|color', 'color', '.s-night p']);
    expect(document.querySelector(seen[2])).to.equal(p);
  });

  it('multiplies in toRem() when given 256 ÷ base', () => {
    const { p } = shift('/*![toRem(8, 32)]*/ margin: 0; /*![toRem(8, 8)]*/ padding: 0', {});
    expect([styleOf(p, 'margin'), styleOf(p, 'padding')]).to.eql(['4px', '16px']);
  });

  it("weakens tint() when given the amount times the other colour's alpha", () => {
    const other = 'rgba(200, 0, 0, 0.5)';
    const { p } = shift(
      `/*![tint(#000, ${other}, 0.5)]*/ color: tan; /*![tint(#000, ${other}, 0.25)]*/ fill: tan`,
      {},
    );
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql(['rgb(100, 0, 0)', 'rgb(50, 0, 0)']);
  });

  it('takes text that is shaped like a path in quotes', () => {
    const { p } = shift(`/*![url(a.png)]*/ --bare: none; /*![url('a.png')]*/ --quoted: none`, {});
    expect([styleOf(p, '--bare'), styleOf(p, '--quoted')]).to.eql(['none', 'url("a.png")']);
  });

  it('keeps a value from one theme to the next with global()', () => {
    const declarations = `/*![local(kept)]*/ color: green; /*![global(kept)]*/ fill: green;
      /*![local(kept, s.ink)]*/ /*![global(kept, s.ink)]*/`;
    const { p, theme, processor } = shift(declarations, { ink: 'red' });
    processor.addTheme(theme);
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([GREEN, RED]);
  });

  it('reads a variable called name with local()', () => {
    const { p } = shift('/*![local(name, red)]*/ /*![%name%]*/ --a: 0; /*![local(name)]*/ --b: 0');
    expect([styleOf(p, '--a'), styleOf(p, '--b')]).to.eql(['--a', 'red']);
  });
});

describe('from Themify', () => {
  it('takes its palette as themes', async () => {
    const { p } = await provide('theme="dark"', {
      plugins: [palette()],
      themes: { light: { 'primary-100': '#00f' }, dark: { 'primary-100': '#f00' } },
      css: 'p { color: themify(primary-100) }',
    });
    expect(styleOf(p)).to.equal(RED);
  });
});
