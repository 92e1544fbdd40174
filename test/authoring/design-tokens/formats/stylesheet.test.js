import { expect } from '@open-wc/testing';
import '../../../../src/entries/index.ts';
import { fromDesignTokens, themesFromTokens } from '../../../../src/entries/tokens.ts';
import { mount, styleOf } from '../../../support/helpers.js';
import { read, readCleanly, readWithWarning, refusal } from '../read.js';

const ROOT = ':root { --ink: black; --gap: 4px }';
const BOTH = { light: { ink: 'black', gap: '4px' }, dark: { ink: 'white', gap: '4px' } };

describe('a stylesheet', () => {
  for (const css of [
    ':root { --primary: #123 }',
    '\ufeff/* {"a"} */\r\nhtml,\r\n:host{--primary:#123/* navy */!important}',
    '/*\nimport this first\n*/ :root { --primary: #123 }',
    '--primary: #123;',
    '@theme { --color-*: initial; --primary: #123; @keyframes a { to { top: 0 } } }',
  ]) {
    it(`is one theme: ${JSON.stringify(css)}`, async () => {
      expect(await readCleanly(css)).to.eql({ default: { primary: '#123' } });
      expect(fromDesignTokens(css)).to.eql({ primary: '#123' });
    });
  }

  for (const rule of [
    ...[
      '.dark',
      'html.dark',
      ':root.dark-mode',
      'body.theme-dark',
      '[data-theme="dark"]',
      "[data-bs-theme='dark']",
      ':root[data-mode=dark]',
      ':host(.dark)',
      ':where(.dark, .dark *)',
      '[class~="dark"]',
      '[data-dark]',
    ].map((selector) => `${selector} { --ink: white }`),
    '@media (prefers-color-scheme: dark) { :root:not(.light) { --ink: white } }',
    ':root { @media (prefers-color-scheme:dark) { --ink: white } }',
    '@media (prefers-color-scheme: dark) { :root:not(.light):not(.dark) { --ink: white } }',
    ':root { &.dark { --ink: white } }',
    ':root { @variant dark { --ink: white } }',
    '@layer base { .dark { --ink: white } }',
  ]) {
    it(`has a dark theme in ${rule}`, async () => {
      expect(await readCleanly(`${rule} ${ROOT}`)).to.eql(BOTH);
    });
  }

  it("reads an app's globals.css", async () => {
    const css = `@import "tailwindcss";
      @custom-variant dark (&:is(.dark *));
      :root { --radius: 0.5rem; --ring: 120 100% 25%; --shadow: 0 1px hsl(var(--ring) / 0.2) }
      .dark { --ring: oklch(0.9 0 0) }
      @theme inline { --color-ring: hsl(var(--ring)); --radius: 1px; --font-sans: var(--font-sans) }
      @layer base { * { @apply border-border } body { @apply bg-background } }`;
    const shared = {
      radius: '0.5rem',
      shadow: '0 1px rgb(from var(--ring) r g b / 0.2)',
      'color-ring': 'var(--ring)',
    };
    expect(await readCleanly(css)).to.eql({
      light: { ...shared, ring: 'hsl(120 100% 25%)' },
      dark: { ...shared, ring: 'oklch(0.9 0 0)' },
    });
    expect((await readCleanly(css, { channels: true })).light).to.include({
      ring: '120 100% 25%',
      'color-ring': 'hsl(var(--ring))',
    });
  });

  it('keeps values as they are written', async () => {
    const vars = { spacing: '4', a: '2 * 3', b: '"{a};"', c: 'Exo 2', 'd-0-5': '50% / 10%' };
    const css = ':root { --spacing: 4; --a: 2 * 3; --b: "{a};"; --c: Exo 2; --d-0\\.5: 50% / 10% }';
    expect((await readCleanly(css, { units: 'infer' })).default).to.eql(vars);
  });

  it('follows the cascade', async () => {
    const css = `:root { --a: 1; --b: 1 !important; --c: 1 } :root { --b: 2; --c: 2 }
      @layer base { :root { --a: 3 } } @supports (color: oklch(0 0 0)) { :root { --d: 4 } }`;
    expect((await readCleanly(css)).default).to.eql({ a: '1', b: '1', c: '2', d: '4' });
  });

  it('keeps out of a scheme what :not() does', async () => {
    expect(await readCleanly(':root:not(.dark) { --a: 1; --b: 1 } .dark { --a: 2 }')).to.eql({
      light: { a: '1', b: '1' },
      dark: { a: '2' },
    });
  });

  it('takes pasted declarations that lack their semicolons', async () => {
    expect((await readCleanly('--a: red\n  --b: blue')).default).to.eql({ a: 'red', b: 'blue' });
  });

  it('takes the first value of a registered property, if that is inherited', async () => {
    const registered = (name, inherits) =>
      `@property --${name} { syntax: "*"; inherits: ${inherits}; initial-value: 0 }`;
    const css = ROOT + registered('ink', true) + registered('a', true) + registered('b', false);
    expect(await readWithWarning(css, 'left-out', /: "@property --b"\./)).to.eql({
      default: { ...BOTH.light, a: '0' },
    });
  });

  it('finds the dark theme on the root, where light has the class', async () => {
    const themes = await readCleanly(':root { --ink: white; --gap: 4px } .light { --ink: black }');
    expect(Object.entries(themes)).to.eql(Object.entries(BOTH).reverse());
    expect(await readCleanly(':root, .light { --a: 1 }')).to.eql({ light: { a: '1' } });
  });

  it('gives named themes, with their schemes', async () => {
    const { vars, schemes, problems } = await read(`${ROOT} .dark { --ink: white }
      .theme-sea { --ink: navy } .theme-sea.dark { --gap: 8px }
      [data-theme=night] { color-scheme: dark; --ink: gray }
      @plugin "daisyui/theme" { name: "sand"; color-scheme: light; --ink: tan }`);
    expect(vars).to.eql({
      ...BOTH,
      'sea-light': { ink: 'navy', gap: '4px' },
      'sea-dark': { ink: 'navy', gap: '8px' },
      night: { ink: 'gray', gap: '4px' },
      sand: { ink: 'tan', gap: '4px' },
    });
    expect([schemes.night, schemes.sand, problems]).to.eql(['dark', 'light', []]);
  });

  it("puts the root's theme first, as a page shows it first", async () => {
    const themes = await readCleanly(`.theme-sea { --ink: navy } ${ROOT}`);
    expect(Object.keys(themes)).to.eql(['default', 'sea']);
  });

  it("reads Material's classes for contrast as themes", async () => {
    const names = ['light', 'dark', 'light-medium-contrast', 'dark-high-contrast', 'dark-hc'];
    const { vars, schemes, problems } = await read(
      names.map((name) => `.${name} { --a: ${name} }`).join(''),
    );
    expect(vars).to.eql(Object.fromEntries(names.map((name) => [name, { a: name }])));
    expect([Object.values(schemes), problems]).to.eql([
      ['light', 'dark', 'light', 'dark', 'dark'],
      [],
    ]);
    await readWithWarning(`${ROOT} .dark-button { --ink: red }`, 'left-out', /".dark-button"/);
  });

  it('gives a provider empty and initial variables that work as they do on a page', async () => {
    const variables = `--on: ; --off: initial; --ink: var(--on) red;
      --paper: var(--off, blue) var(--on, green); --edge: 1px var(--on) solid`;
    const rule = 'color: var(--ink); background-color: var(--paper); border: var(--edge)';
    const themes = await themesFromTokens(`:root { ${variables} }`);
    const { p, plain, errors } = await mount(
      `<div><theme-provider id="provider"><p id="p"></p></theme-provider>
      <p id="plain" style="${variables}; ${rule}"></p></div>`,
      { provider: { themes, css: `p { ${rule} }` } },
    );
    const looks = (element) =>
      ['color', 'background-color', 'border-top-width'].map((name) => styleOf(element, name));
    expect(looks(p)).to.eql(looks(plain)).and.to.eql(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', '1px']);
    expect(errors).to.eql([]);
  });

  for (const value of [
    '--theme(--font-sans)',
    'calc(--spacing(2) * 2)',
    '--alpha(red / 50%)',
    'theme(colors.red.500)',
    '#{$ink}',
    '@ink',
  ]) {
    it(`names ${value}, which only a build can work out`, async () => {
      const themes = await readWithWarning(
        `${ROOT} @theme { --a: ${value} }`,
        'left-out',
        /Tailwind or Sass.*"a"/,
      );
      expect(themes).to.eql({ default: BOTH.light });
    });
  }

  it('keeps values that only look like those', async () => {
    const vars = {
      a: 'var(--theme)',
      b: '"$a"',
      c: 'url(a@x.png)',
      d: 'url("rotate(1) @keyframes")',
    };
    const css = Object.entries(vars).map(([name, value]) => `--${name}: ${value};`);
    expect((await readCleanly(css.join(''))).default).to.eql(vars);
  });

  it('names the bare channels of daisyUI 4 and of rgb(), whatever they are called', async () => {
    const css =
      ':root { --p: 50% 0.2 270; --b1: 100% 0 0; --brand: 255 0 0; --flex: 1 1 0%; --a-rgb: 10, 0, 0 }';
    const themes = await readWithWarning(css, 'ambiguous-color', /: "p", "b1", "brand"\. /);
    expect(await readCleanly(css, { channels: true })).to.eql(themes);
  });

  it('names the rules and imports that it does not read', async () => {
    const css = `${ROOT} .btn-dark { --ink: red } @media (width > 1px) { :root { --gap: 0 } } a { top: 0 }`;
    const themes = await readWithWarning(
      css,
      'left-out',
      /".btn-dark", "@media \(width > 1px\)"\./,
    );
    expect(themes).to.eql({ default: BOTH.light });
    for (const address of ['"./colors.css"', 'url(colors.css)', "'/css/colors'"]) {
      await readWithWarning(`@import ${address}; ${ROOT}`, 'left-out', /imports.*colors/);
    }
    await readWithWarning(`@config "./tailwind.js"; ${ROOT}`, 'left-out', /tailwind\.js/);
    await readWithWarning(`${ROOT}\n.dark { ink white }`, 'css-syntax', /line 2/);
    expect((await refusal('.card { --a: 1 }')).message).to.match(/no variables for :root.*".card"/);
  });

  it('gives fromDesignTokens its first theme, and names the others', () => {
    const messages = [];
    const onError = ({ message }) => messages.push(message);
    expect(fromDesignTokens(`${ROOT} .dark { --ink: white }`, { onError })).to.eql(BOTH.light);
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/"dark".*themesFromTokens/);
  });
});

describe("daisyUI's plugin in a stylesheet", () => {
  const theme = (options) => `@plugin "daisyui/theme" { ${options} }`;

  it('has the quotes taken off its options', async () => {
    const { vars, schemes } = await read(
      theme(`color-scheme: "dark"; --a: '#123' /* navy */; --font: "A B", "C"`),
    );
    expect(vars).to.eql({ 'custom-theme': { a: '#123', font: '"A B", "C"' } });
    expect(schemes).to.eql({ 'custom-theme': 'dark' });
  });

  for (const [themes, order] of [
    [['name: a', 'name: b; default: true', 'name: c; default: false'], 'b a c'],
    [['name: light', 'name: dark; default: true'], 'dark light'],
    [['name: a', 'name: b', 'name: c; prefersdark: true'], 'a c b'],
  ]) {
    it(`orders ${themes.join(', ')} as ${order}`, async () => {
      const css = themes.map((options, index) => theme(`${options}; --a: ${index}`)).join('');
      expect(Object.keys(await readCleanly(css)).join(' ')).to.equal(order);
    });
  }

  it('makes no light theme of the root under a dark default', async () => {
    const css = `:root { --gap: 4px } ${theme('name: dark; default: true; --ink: white')}`;
    expect(await readCleanly(css)).to.eql({ dark: BOTH.dark });
  });

  it("has daisyUI's own themes named", async () => {
    const nord = '@plugin "daisyui" { themes: nord --default, dim }';
    await readWithWarning(
      `${nord} ${ROOT}`,
      'left-out',
      /daisyUI.*"nord --default, dim".*themes\.css/,
    );
    await readWithWarning(`@plugin "daisyui"; ${ROOT}`, 'left-out', /daisyUI.*"light, dark"/);
    expect((await refusal(nord)).message).to.match(/daisyUI.*nord/);
    await readCleanly(`@plugin "daisyui" { themes: false } @plugin "tailwindcss-animate"; ${ROOT}`);
  });
});
