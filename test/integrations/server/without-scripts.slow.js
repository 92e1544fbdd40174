import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderTheme } from 'theme-provider-element/server';
import { BLACK, BLUE, css, GREEN, markup, RED, themes } from './fixtures.js';
import { documentOf, visit } from './site.js';

const OUTSIDE = '<p id="outside">Outside</p>';
const open = (body, options) =>
  visit(documentOf(`${body}${OUTSIDE}<script>document.body.remove()</script>`), {
    hasScripts: false,
    ...options,
  });

describe('a rendered page with JavaScript off', () => {
  it('has an object theme, scoped and pruned', async () => {
    const { styleOf } = await open(
      `<style>p { border-radius: 9px }</style>${markup(renderTheme({ css, theme: { ink: 'green' } }))}`,
    );
    assert.equal(await styleOf(), GREEN);
    assert.equal(await styleOf('#text', 'border-radius'), '9px');
    assert.equal(await styleOf('#text', '--ink'), 'green');
    assert.equal(await styleOf('theme-provider', 'display'), 'block');
    assert.equal(await styleOf('#outside'), BLACK);
  });

  it('has a named theme, whatever the system', async () => {
    const { styleOf } = await open(markup(renderTheme({ css, themes, theme: 'forest' })), {
      scheme: 'dark',
    });
    assert.equal(await styleOf(), GREEN);
  });

  for (const storageKey of [undefined, 'theme']) {
    it(`follows the system ${storageKey ? 'with' : 'without'} a storage key`, async () => {
      const { styleOf, emulate } = await open(markup(renderTheme({ css, themes, storageKey })), {
        scheme: 'dark',
      });
      assert.equal(await styleOf(), BLUE);
      assert.equal(await styleOf('#text', 'color-scheme'), 'dark');
      assert.equal(await styleOf('#text', 'border-radius'), '4px');
      await emulate('light');
      assert.equal(await styleOf(), RED);
      assert.equal(await styleOf('#text', 'color-scheme'), 'light');
      assert.equal(await styleOf('#text', 'border-radius'), '0px');
    });
  }

  it('has the built-in pair when it is given no themes', async () => {
    const { styleOf } = await open(markup(renderTheme({ css: 'p { color: var(--foreground) }' })), {
      scheme: 'dark',
    });
    assert.equal(await styleOf(), 'rgb(242, 242, 245)');
  });

  for (const darkClass of ['dark', '1:dark/"mode', '-1']) {
    it(`follows the class ${darkClass} on a provider or above it, and not the system`, async () => {
      const rendered = renderTheme({ css, themes, darkClass });
      const { styleOf } = await open(
        `<div class='${darkClass}'>${markup(rendered, '<p id="above"></p>')}</div>` +
          markup(rendered, '<p id="own"></p>', { class: darkClass }) +
          markup(rendered, `<p id="below" class='${darkClass}'></p>`),
        { scheme: 'dark' },
      );
      assert.deepEqual(await Promise.all(['#above', '#own', '#below'].map((id) => styleOf(id))), [
        BLUE,
        BLUE,
        RED,
      ]);
    });
  }

  it('is themed all over by a global provider', async () => {
    const { styleOf, emulate } = await open(
      markup(renderTheme({ css: `${css} body { background: var(--ink) }`, themes, global: true })),
    );
    assert.equal(await styleOf('#outside'), RED);
    await emulate('dark');
    assert.equal(await styleOf('#outside'), BLUE);
    assert.equal(await styleOf('body', 'background-color'), BLUE);
    assert.equal(await styleOf(':root', 'color-scheme'), 'dark');
  });

  it('is dark all over when a global provider has the dark class', async () => {
    const { styleOf } = await open(
      markup(renderTheme({ css, themes, global: true, darkClass: 'dark' }), '', { class: 'dark' }),
    );
    assert.equal(await styleOf('#outside'), BLUE);
  });

  it('gives a nested provider the outer CSS and themes', async () => {
    const outer = renderTheme({ css, themes });
    const named = markup(renderTheme({ outer, theme: 'forest' }), '<p id="named"></p>');
    const partial = markup(
      renderTheme({ outer, theme: { radius: '7px' } }),
      '<p id="partial"></p>',
    );
    const { styleOf, emulate } = await open(markup(outer, named + partial));
    assert.deepEqual([await styleOf('#named'), await styleOf('#partial')], [GREEN, RED]);
    await emulate('dark');
    assert.deepEqual([await styleOf('#named'), await styleOf('#partial')], [GREEN, BLUE]);
    assert.equal(await styleOf('#partial', 'border-radius'), '7px');
  });

  it('prints in the light theme, unless told otherwise', async () => {
    const { page, styleOf } = await open(
      markup(renderTheme({ css, themes, theme: 'dark' })) +
        markup(
          renderTheme({ css, themes, theme: 'dark', printTheme: 'current' }),
          '<p id="current"></p>',
        ),
    );
    assert.equal(await styleOf(), BLUE);
    await page.emulateMediaType('print');
    assert.deepEqual([await styleOf(), await styleOf('#current')], [RED, BLUE]);
  });

  it('has the default theme inside a declarative shadow root', async () => {
    const rendered = renderTheme({ css, themes, storageKey: 'theme', defaultTheme: 'forest' });
    const { page } = await open(
      `<div><template shadowrootmode="open">${markup(rendered)}</template></div>`,
    );
    assert.equal(
      await page.evaluate(
        () => getComputedStyle(document.querySelector('div').shadowRoot.querySelector('p')).color,
      ),
      GREEN,
    );
  });

  it("lets the page's display win, from a layer too", async () => {
    const { styleOf } = await open(
      `<style>@layer theme-provider; @layer utilities { .flex { display: flex } }</style>` +
        markup(renderTheme(), '', { class: 'flex' }) +
        markup(renderTheme(), '', { hidden: '' }),
    );
    assert.equal(await styleOf('.flex', 'display'), 'flex');
    assert.equal(await styleOf('[hidden]', 'display'), 'none');
  });

  it("declares a theme's fonts", async () => {
    const { page } = await open(
      markup(
        renderTheme({
          theme: 'brand',
          themes: { brand: { fonts: { 'Brand "Sans"': '/brand.woff2' } } },
        }),
      ),
    );
    const families = await page.evaluate(() => [...document.fonts].map(({ family }) => family));
    assert.equal(families.length, 1);
    assert.match(families[0], /Brand .*Sans/);
  });
});
