import { expect } from '@open-wc/testing';
import { renderTheme, themeScript } from '../../../src/entries/server.ts';
import { forgetChoices, KEY } from '../../choice/pages.js';
import { css, themes } from '../../features/axes/fixtures.js';
import { BLUE, GREEN, nextTask, openPage, RED, styleOf } from '../../support/helpers.js';
import { attributeText } from './fixtures.js';

const render = (options) => renderTheme({ css, themes, standalone: true, ...options });

async function pageWith({ html, attributes, choice }, inside = '') {
  return openPage(`${html}${themeScript({ ...choice, standalone: true })}<p id="outside"></p>
    <span id="host"${attributeText(attributes)}><p id="text"></p>${inside}</span>
    <script>early = getComputedStyle(text).color</script>
    <script type="module">
      import { ThemeChoice } from '/src/entries/choice.ts';
      window.choice = new ThemeChoice(${JSON.stringify(choice)});
    </script>`);
}

describe('standalone CSS', () => {
  afterEach(forgetChoices);

  for (const options of [
    { storageKey: KEY },
    { storageKey: KEY, global: true },
    { storageKey: KEY, storage: 'cookie' },
  ]) {
    it(`is right at first, and switched by ThemeChoice, with ${JSON.stringify(options)}`, async () => {
      const rendered = render(options);
      (await pageWith(rendered)).choice.setTheme('dark');
      const { early, choice, text, outside, host } = await pageWith(rendered);
      expect([early, styleOf(text), styleOf(host, 'display')]).to.eql([BLUE, BLUE, 'inline']);
      expect(styleOf(outside) === BLUE).to.equal(!!options.global);
      choice.setTheme('light');
      expect(styleOf(text)).to.equal(RED);
      choice.setAxis('brand', 'acme');
      expect(styleOf(text)).to.equal(GREEN);
    });
  }

  it('needs no attributes under global, and switches away from a given theme without storage', async () => {
    const rendered = render({ global: true, theme: 'dark', axes: 'density:compact' });
    expect(rendered.attributes).to.eql({});
    const { early, choice, text } = await pageWith(rendered);
    expect([early, styleOf(text, 'padding-top')]).to.eql([BLUE, '8px']);
    choice.setTheme('light');
    choice.setAxis('density', 'cosy');
    expect([styleOf(text), styleOf(text, 'padding-top')]).to.eql([RED, '16px']);
  });

  it('switches the tokens in the keyframes of a global provider', async () => {
    const css = '@keyframes k{from,to{color:var(--accent)}}p{animation:k 9s paused}';
    const { choice, text } = await pageWith(render({ css, global: true, theme: 'light' }));
    choice.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
    choice.setTheme('light');
    choice.setAxis('brand', 'acme');
    expect(styleOf(text)).to.equal(GREEN);
  });

  for (const native of [true, false]) {
    it(`animates an isolated registered property in each theme, with native ${native}`, async () => {
      const css = `@layer a{:root{color-scheme:light dark}
          @property --n{syntax:"<color>";inherits:false;initial-value:red}}
        @keyframes k{from,to{--n:blue}}p{animation:k 9s paused;color:var(--n)}`;
      const { early, choice, text } = await pageWith(render({ css, native, isolate: true }));
      choice.setTheme('dark');
      expect([early, styleOf(text)]).to.eql([BLUE, BLUE]);
    });
  }

  it('shows a forced theme without a script, and follows when the forcing ends', async () => {
    const rendered = render({ global: true, forcedTheme: 'dark', defaultTheme: 'light' });
    expect(styleOf((await openPage(`${rendered.html}<p id="text"></p>`)).text)).to.equal(BLUE);
    const { early, choice, text } = await pageWith(rendered);
    choice.forcedTheme = undefined;
    expect([early, styleOf(text)]).to.eql([BLUE, RED]);
  });

  it("drops a declaration only for the axis's value whose token fails", async () => {
    const problems = [];
    const axes = { a: { values: { one: { ink: 'var(--gone)' }, two: { ink: 'blue' } } } };
    const rendered = render({
      css: 'p{color:green;color:var(--ink)}',
      themes: { themes: { light: { ink: 'red' } }, axes },
      onError: ({ code }) => problems.push(code),
    });
    const { early, choice, text } = await pageWith(rendered);
    choice.setAxis('a', 'two');
    expect([early, styleOf(text), problems, rendered.missing]).to.eql([
      GREEN,
      BLUE,
      ['missing-token'],
      ['ink'],
    ]);
  });

  it('reports what a ThemeChoice would show otherwise than the element', () => {
    const messages = [];
    const onError = ({ message }) => messages.push(message);
    const outer = render({ global: true, theme: { accent: 'red' }, onError });
    renderTheme({ standalone: true, outer, storageKey: KEY, onError });
    expect(messages.join()).to.match(/given as theme.*inner provider with a storageKey/);
  });

  it('takes fonts that have a name for each theme', () => {
    const css = '@font-face{font-family:var(--face);src:local(var(--face))}';
    const rendered = render({ css, themes: { light: { face: 'A' }, dark: { face: 'B' } } });
    expect(rendered.css)
      .to.match(/local\(A\)/)
      .and.match(/local\(B\)/);
  });

  it("keeps the visitor's choice when a router replaces what is in <head>", async () => {
    const view = await pageWith(render({ global: true, storageKey: KEY }));
    view.choice.setTheme('dark');
    for (const meta of view.document.querySelectorAll('meta')) meta.remove();
    await nextTask();
    expect(styleOf(view.text)).to.equal(BLUE);
  });

  it('has a script that takes a list of names, and refuses a default that is not among them', async () => {
    const options = { themes: ['day', 'night'], themeAttribute: 'class', standalone: true };
    const view = await openPage(themeScript({ ...options, defaultTheme: 'night' }));
    expect(view.document.documentElement.className).to.equal('night');
    expect(() => themeScript({ ...options, defaultTheme: 'dark' })).to.throw('day, night');
  });

  it('has a script in <head> that follows a darkSelector for <body>', async () => {
    const options = { darkSelector: '.night', schemeAttribute: 'class', standalone: true };
    const view = await openPage(`<head>${themeScript(options)}</head><body class="night">
      <script>early = document.documentElement.className</script>`);
    expect(view.early).to.equal('dark');
  });

  it('nests', async () => {
    const outer = render({ global: true, defaultTheme: 'light' });
    const { html, attributes } = renderTheme({
      standalone: true,
      outer,
      theme: { accent: 'green' },
    });
    const view = await pageWith(
      outer,
      `${html}<b${attributeText(attributes)}><p id="inner"></p></b>`,
    );
    expect([styleOf(view.text), styleOf(view.inner)]).to.eql([RED, GREEN]);
  });

  it('gives a choice that holds no tokens', () => {
    expect(JSON.stringify(render({ storageKey: KEY }).choice)).not.to.match(/#|accent/);
  });

  for (const [options, cause] of [
    [{ portals: '.menu' }, 'portals'],
    [{ css: '@import "a.css";' }, '@import'],
    [{ css: ':host(.dark) p{color:red}', schemeAttribute: 'class' }, 'writes class'],
    [
      { css: '@property --a{syntax:"*";inherits:true;initial-value:var(--accent)}' },
      '@property --a',
    ],
    [{ css: '@font-face{font-family:A;src:local(A);size-adjust:var(--gap)}' }, '@font-face A'],
    [{ css: '@keyframes k{to{color:var(--line)}}', global: true }, '@keyframes k'],
    [{ css: '@keyframes k{to{color-scheme:light dark}}', native: true }, '@keyframes k, which'],
  ]) {
    it(`refuses what needs the element: ${cause}`, () =>
      expect(() => render(options)).to.throw(cause));
  }

  it('writes a global provider with no input in 2.5 KB', () => {
    expect(renderTheme({ global: true, storageKey: 'theme' }).css.length).to.be.at.most(2560);
  });
});
