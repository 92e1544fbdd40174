import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import '../../src/entries/index.ts';
import {
  BLUE,
  GREEN,
  isChromium,
  mount,
  mountNow,
  newFolder,
  onCleanup,
  RED,
  requestsFor,
  serve,
  styleOf,
} from '../support/helpers.js';

const PAIR = { light: { c: 'red' }, dark: { c: 'blue' } };
const themed = (properties, attributes = '', content = '') =>
  mount(
    `<theme-provider id="host" css="p{color:var(--c)}" ${attributes}>${content}<p id="text">x</p></theme-provider>`,
    { host: properties },
  );
const nextChange = (host) =>
  new Promise((resolve) => host.addEventListener('theme-change', resolve, { once: true }));
const itInChromium = isChromium ? it : it.skip;

describe('named themes', () => {
  const long = (colorKey) => ({
    deep_sea: { config: { icon: '🌊', [colorKey]: '#001' }, vars: { c: 'blue' } },
    brick: { vars: { c: 'red' } },
  });
  const pair = { dark: 'deep_sea', light: 'brick' };
  const shapes = {
    system_theme_config: { system_theme_config: pair, themes: long('browser_theme_color') },
    systemThemes: { systemThemes: pair, themes: long('browserThemeColor') },
    'themes at the root': { $schema: 'x', system_themes: pair, ...long('browser_theme_color') },
  };
  for (const [name, themes] of Object.entries(shapes)) {
    it(`reads the shape with ${name}`, async () => {
      const { host, text, errors } = await themed({ themes }, 'global');
      expect([host.resolvedTheme, host.scheme, styleOf(text)]).to.eql(['brick', 'light', RED]);
      host.setTheme('deep_sea');
      expect([host.theme, host.resolvedTheme, host.scheme, host.tokens, styleOf(text)]).to.eql([
        'deep_sea',
        'deep_sea',
        'dark',
        { c: 'blue' },
        BLUE,
      ]);
      expect([document.querySelector('meta[name=theme-color]').content, errors]).to.eql([
        '#001',
        [],
      ]);
    });
  }

  it('reads an attribute and a live child script, and starts with default-theme', async () => {
    const { host, text } = await themed(
      {},
      `default-theme="dark" themes='{"light":{"c":"red"}}'`,
      '<script type="application/json">{"dark":{"c":"blue"}}</script>',
    );
    expect(styleOf(text)).to.equal(BLUE);
    host.firstChild.textContent = '{"dark":{"c":"green"}}';
    await host.ready;
    expect(styleOf(text)).to.equal(GREEN);
    host.setTheme('system');
    expect(styleOf(text)).to.equal(RED);
  });

  it('extends other themes, scheme included', async () => {
    const themes = {
      dark: { base: 'blue', c: 'var(--base)' },
      moss: { extends: 'dark', base: 'green' },
    };
    const { host, text } = await themed({ themes, theme: 'moss' });
    expect([styleOf(text), host.scheme]).to.eql([GREEN, 'dark']);
  });

  it('has a built-in pair only when it has nothing else', async () => {
    const { host } = await themed({ theme: 'dark' });
    expect(host.tokens).to.include.keys('background', 'foreground', 'button_radius');
    expect(styleOf(host, 'color-scheme')).to.equal('dark');
    host.theme = { c: 'red' };
    await host.ready;
    expect([host.tokens, styleOf(host, 'color-scheme')]).to.eql([{ c: 'red' }, 'normal']);
  });

  it('derives alpha variants, or those of calculateVariants', async () => {
    const { host } = await themed({ theme: { c: '#1a2', 'c-alpha_tertiary': 'own' } });
    expect(host.tokens).to.eql({
      c: '#1a2',
      'c-alpha_primary': '#11aa22f2',
      'c-alpha_secondary': '#11aa2299',
      'c-alpha_tertiary': 'own',
      'c-alpha_quaternary': '#11aa2217',
    });
    Object.assign(host, {
      theme: { c: '#1a2' },
      calculateVariants: (name, value) => ({ [`${name}-ring`]: `1px solid ${value}` }),
    });
    await host.ready;
    expect(host.tokens).to.eql({ c: '#1a2', 'c-ring': '1px solid #1a2' });
  });

  it('merges updates, which last until other themes are given', async () => {
    const { host, text } = await themed({ themes: PAIR });
    host.updateThemes({ light: { c: 'green' } });
    host.updateThemes({ light: { d: 1 } });
    expect([styleOf(text), PAIR.light]).to.eql([GREEN, { c: 'red' }]);
    host.themes = structuredClone(PAIR);
    await host.ready;
    expect(host.tokens).to.eql({ c: 'green', d: '1' });
    host.themes = { light: { c: 'blue' } };
    await host.ready;
    expect(host.tokens).to.eql({ c: 'blue' });
  });

  const mistakes = [
    [
      'an unknown theme',
      (host) => (host.theme = 'drak'),
      'unknown-theme',
      '"drak"; there are: light, dark',
    ],
    ['an unknown name in setTheme', (host) => host.setTheme('drak'), 'unknown-theme', '"drak"'],
    [
      'an unknown parent',
      (host) => (host.themes = { dark: { extends: 'gone' } }),
      'unknown-theme',
      '"gone" that "dark" extends',
    ],
    [
      'an extends cycle',
      (host) => (host.themes = { dark: { extends: 'b' }, b: { extends: 'dark' } }),
      'extends-cycle',
      'dark → b → dark',
    ],
    [
      'a cycle in an update',
      (host) => host.updateThemes({ dark: { extends: 'dark' } }),
      'extends-cycle',
      'dark → dark',
    ],
    [
      'a promise of themes',
      (host) => (host.themes = Promise.resolve(PAIR)),
      'invalid-theme',
      'await it',
    ],
    [
      'a theme that is no object',
      (host) => (host.themes = { dark: 'blue' }),
      'invalid-theme',
      'Theme "dark"',
    ],
  ];
  for (const [name, spoil, code, words] of mistakes) {
    it(`reports ${name}, and the last good theme stays`, async () => {
      const { host, text, errors } = await themed({ themes: PAIR, theme: 'dark' });
      spoil(host);
      await host.ready;
      expect(errors.map((error) => error.code)).to.eql([code]);
      expect(errors[0].message).to.include(words);
      expect([host.resolvedTheme, styleOf(text)]).to.eql(['dark', BLUE]);
    });
  }

  it('goes on updating the last good theme while an unknown one is asked for', async () => {
    const { host, text } = await themed({ themes: PAIR, theme: 'dark' });
    host.theme = 'drak';
    host.updateThemes({ dark: { c: 'green' } });
    expect(styleOf(text)).to.equal(GREEN);
  });

  it('takes calls while its file loads, and is not blocked by a bad one', async () => {
    const themesSrc = await serve('t.json', JSON.stringify(PAIR));
    const { host, errors } = mountNow('<theme-provider id="host"></theme-provider>', {
      host: { themesSrc },
    });
    host.setTheme('dark');
    host.updateThemes({ more: { extends: 'gone' } });
    await host.ready;
    expect([host.tokens, errors.map(({ code }) => code)]).to.eql([
      { c: 'blue' },
      ['unknown-theme'],
    ]);
  });

  it('does not stand the built-in pair in for a file that fails', async () => {
    expect((await themed({ themesSrc: `${newFolder()}/gone.json` })).host.tokens).to.eql({});
  });

  it('takes the scheme of a theme object that has no name', async () => {
    const toThemeDefinition = () => ({ vars: { c: 'blue' }, config: { colorScheme: 'dark' } });
    const { host } = await themed({ theme: { toThemeDefinition } });
    expect([host.scheme, styleOf(host, 'color-scheme')]).to.eql(['dark', 'dark']);
  });

  it('loads only its own file for a font that it overrides', async () => {
    const [base, own] = [await serve('base.woff2', ''), await serve('own.woff2', '')];
    await themed({
      theme: 'kid',
      themes: { base: { fonts: { Face: base } }, kid: { extends: 'base', fonts: { Face: own } } },
    });
    expect([await requestsFor(base), await requestsFor(own)]).to.eql([0, 1]);
  });

  it('has fonts and images loaded by ready, and reports those that fail', async () => {
    const folder = newFolder();
    const image = await serve(
      'i.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
      { folder, delay: 50 },
    );
    const fonts = {
      Brand: '/node_modules/@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff2',
      Gone: 'gone.woff2',
    };
    const themes = { light: { vars: { c: 'red' }, fonts, preloadImages: ['i.svg', 'gone.png'] } };
    const { text, errors } = await themed({
      themesSrc: await serve('t.json', JSON.stringify(themes), { folder }),
    });
    expect(
      [...document.fonts].map(({ family, status }) => `${family.replaceAll('"', '')} ${status}`),
    ).to.eql(['Brand loaded']);
    expect(await requestsFor(image)).to.equal(1);
    expect(errors.map(({ code, url }) => `${code} ${url.split('/').pop()}`)).to.have.members([
      'asset-failed gone.woff2',
      'asset-failed gone.png',
    ]);
    expect(styleOf(text)).to.equal(RED);
  });
});

describe('dark mode', () => {
  itInChromium('follows the system live', async () => {
    const { host, text } = await themed({ themes: PAIR });
    onCleanup(() => emulateMedia({ colorScheme: 'light' }));
    const changed = nextChange(host);
    await emulateMedia({ colorScheme: 'dark' });
    expect((await changed).detail).to.include({
      theme: 'system',
      resolvedTheme: 'dark',
      scheme: 'dark',
    });
    expect(styleOf(text)).to.equal(BLUE);
  });

  it('follows dark-class on the element or an ancestor', async () => {
    const { host, text, container } = await themed({ themes: PAIR }, 'dark-class="night"');
    for (const [element, expected] of [
      [container, BLUE],
      [container, RED],
      [host, BLUE],
    ]) {
      element.classList.toggle('night');
      await host.ready;
      expect(styleOf(text)).to.equal(expected);
    }
  });

  it("manages the page's theme-color while global, and restores it", async () => {
    const meta = Object.assign(document.createElement('meta'), {
      name: 'theme-color',
      content: 'teal',
    });
    document.head.append(meta);
    onCleanup(() => meta.remove());
    const themes = { light: {}, dark: { config: { browserThemeColor: 'navy' } } };
    await themed({ themes, theme: 'dark' });
    expect(meta.content).to.equal('teal');
    const { host } = await themed({ themes, theme: 'dark' }, 'global');
    expect(meta.content).to.equal('navy');
    host.setTheme('light');
    expect(meta.content).to.equal('teal');
    host.setTheme('dark');
    host.remove();
    await host.ready;
    expect(meta.content).to.equal('teal');
  });

  it('prints light and goes back, unless told to print the current theme', async () => {
    const usual = await themed({
      themes: PAIR,
      theme: 'dark',
      css: 'p{color:var(--c);transition:9s}',
    });
    const optedOut = await themed({ themes: PAIR, theme: 'dark' }, 'print-theme="current"');
    window.dispatchEvent(new Event('beforeprint'));
    expect([styleOf(usual.text), styleOf(optedOut.text), usual.host.theme]).to.eql([
      RED,
      BLUE,
      'dark',
    ]);
    window.dispatchEvent(new Event('afterprint'));
    expect(styleOf(usual.text)).to.equal(BLUE);
  });
});

describe('transition', () => {
  const css = 'p{color:var(--c);transition:color 60s!important}';

  it('leaves CSS transitions alone by default, and suppresses them only for the switch with "none"', async () => {
    for (const [transition, running] of [
      [undefined, 1],
      ['none', 0],
    ]) {
      const { host, text } = await themed({ themes: PAIR, css, transition });
      expect(styleOf(text)).to.equal(RED);
      host.setTheme('dark');
      expect(text.getAnimations()).to.have.length(running);
      expect(styleOf(text, 'transition-duration')).to.equal('60s');
    }
  });

  it('has the properties up to date at once with "view", and the styles by ready', async () => {
    const { host, text } = await themed({ themes: PAIR, transition: 'view' });
    host.setTheme('dark');
    expect([host.resolvedTheme, host.scheme, host.tokens.c]).to.eql(['dark', 'dark', 'blue']);
    expect(styleOf(text)).to.equal(document.startViewTransition ? RED : BLUE);
    host.setTheme('light');
    host.setTheme('dark');
    await host.ready;
    expect(styleOf(text)).to.equal(BLUE);
  });

  itInChromium('uses no view transition when motion is reduced', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    onCleanup(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const { host, text } = await themed({ themes: PAIR, transition: 'view' });
    host.setTheme('dark');
    expect(styleOf(text)).to.equal(BLUE);
  });
});
