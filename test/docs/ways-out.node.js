// Each test shows a trap or a difference that the manual lists, and then takes its way out.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ThemeStyler } from 'theme-provider-element/core';
import { expressions, ThemeRegistry } from 'theme-provider-element/expressions';
import { BLACK, NAVY, TEAL } from './colors.js';
import { bundle, open, openPart, render, run } from './reader.js';

const PROVIDER = "document.querySelector('theme-provider')";

describe('docs/guides/troubleshooting.md', () => {
  it('JSON in a child is read as themes, unless it is wrapped', async () => {
    const json = '<script type="application/json">{"user": {"name": "Ada"}}</script>';
    const names = async (html) =>
      (await openPart(`<theme-provider>${html}`)).page.evaluate(`${PROVIDER}.themeNames`);
    assert.deepEqual(await names(json), ['user']);
    assert.deepEqual(await names(`<div>${json}</div>`), ['light', 'dark']);
  });

  it('a clone has the attributes, and gets the properties by hand', async () => {
    const { page, styles } =
      await openPart(`<theme-provider css="p { color: var(--ink) }"><p></p></theme-provider>
      <script>
        const original = Object.assign(${PROVIDER}, { theme: { ink: 'teal' } });
        const clone = document.body.appendChild(original.cloneNode(true));
      </script>`);
    assert.deepEqual(await styles('p', 'color'), [TEAL, BLACK]);
    await page.evaluate('clone.theme = original.theme');
    assert.deepEqual(await styles('p', 'color'), [TEAL, TEAL]);
  });

  it('a failed themes-src keeps the previous themes, until it is removed', async () => {
    const { page, style } = await openPart(
      '<theme-provider themes-src="first.json" css="p { color: var(--ink) }"><p></p></theme-provider>',
      { files: { '/first.json': '{"light": {"ink": "navy"}}' } },
    );
    assert.equal(await style('p', 'color'), NAVY);
    await page.evaluate(`${PROVIDER}.themesSrc = 'absent.json'`);
    assert.equal(await style('p', 'color'), NAVY);
    await page.evaluate(`
      addEventListener('theme-error', ({ target }) => (target.themesSrc = undefined));
      ${PROVIDER}.themesSrc = 'also-absent.json'`);
    await page.waitForFunction(`!${PROVIDER}.themesSrc`);
    assert.equal(await style('p', 'color'), BLACK);
  });

  it("ThemeStyler works in an isolated world, such as a content script's", async () => {
    const { page, style } = await open('<p id="widget"><a></a></p>');
    const session = await page.createCDPSession();
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id });
    const code = `import { ThemeStyler } from 'theme-provider-element/core';
      new ThemeStyler({ css: 'a { color: var(--ink) }', prefix: '#widget' }).applyTheme({ ink: 'teal' })`;
    const expression = await bundle(code, {}, { format: 'iife' });
    await session.send('Runtime.evaluate', { expression, contextId: world.executionContextId });
    assert.equal(await style('a', 'color'), TEAL);
  });
});

describe('docs/guides/migration.md, from next-themes', () => {
  const IMPORT = "import { ThemeProvider, useTheme } from 'theme-provider-element/choice/react';";

  it('defaultTheme keeps the system out, and the page can overrule color-scheme', async () => {
    const { attribute, style } = await render(
      IMPORT,
      '<ThemeProvider defaultTheme="light" themeAttribute="class data-theme" />',
      {
        scheme: 'dark',
        html: '<style>html { color-scheme: normal !important }</style><main></main>',
      },
    );
    assert.equal(await attribute('html', 'class'), 'light');
    assert.equal(await attribute('html', 'data-theme'), 'light');
    assert.equal(await style('html', 'colorScheme'), 'normal');
  });

  it('themes that are named after their values stand in for `value`', async () => {
    const { attribute, style } = await run(
      `import { ThemeChoice } from 'theme-provider-element/choice';
      const themes = { themes: { day: {}, night: {} }, systemThemes: { light: 'day', dark: 'night' } };
      new ThemeChoice({ themes, storageKey: 'theme', themeAttribute: 'class' })`,
      { scheme: 'dark', stored: { theme: 'light' } },
    );
    assert.equal(await attribute('html', 'class'), 'night');
    assert.equal(await style('html', 'colorScheme'), 'dark');
  });

  it('useTheme gives the forced theme as resolvedTheme, and the names without "system"', async () => {
    const { page } = await render(
      `${IMPORT} const Reader = () => void (window.state = useTheme());`,
      '<ThemeProvider forcedTheme="dark"><Reader /></ThemeProvider>',
    );
    const { theme, resolvedTheme, themeNames } = await page.evaluate('state');
    assert.deepEqual([theme, resolvedTheme, themeNames], ['system', 'dark', ['light', 'dark']]);
  });
});

describe('docs/guides/migration.md, from StyleShifter', () => {
  it('a cascade gets its place by registering them all again', () => {
    const inkOf = () => ThemeRegistry.applyCascade('order', {}).ink;
    ThemeRegistry.registerCascade('order', { ink: 'red' });
    ThemeRegistry.registerCascade('order', { ink: 'blue' }, 0);
    assert.equal(inkOf(), 'blue');
    const [red, blue] = ThemeRegistry.getCascades('order');
    ThemeRegistry.clearCascades('order');
    for (const defaults of [blue, red]) ThemeRegistry.registerCascade('order', defaults);
    assert.equal(inkOf(), 'red');
  });

  const styled = (declaration, theme) =>
    new ThemeStyler({ css: `a { ${declaration} }`, plugins: [expressions()] }).render(theme);

  it('applyCascade copies null, which is no value', () => {
    ThemeRegistry.registerCascade('empty', { ink: null });
    const data = ThemeRegistry.applyCascade('empty', {});
    assert.deepEqual(data, { ink: null });
    assert.match(styled('/*![empty.ink]*/ color: green', data), /color: ?green/);
  });

  it('mapSvgColors leaves the colours that it has no replacement for', () => {
    const call = `mapSvgColors('<a fill="#000" stroke="#fff"/>', '#000|#fff', red)`;
    const [, base64] = /base64,([\w+/=]+)/.exec(styled(`/*![${call}]*/ background: none`, {}));
    assert.equal(atob(base64), '<a fill="red" stroke="#fff"/>');
  });
});
