import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BLACK, BLUE, css, GREEN, RED, themes } from '../server/fixtures.js';
import {
  documentOf,
  elementCode,
  heldScript,
  NONCE,
  STRICT_POLICY,
  visit,
} from '../server/site.js';
import { loadApp, REACT_18 } from './load-app.js';

const FRAMEWORKS = {
  'React 19': ['react.js'],
  'React 18': ['react.js', REACT_18],
  Vue: ['vue.js'],
};
const named = { css, themes, storageKey: 'theme' };
const themeNames = Object.keys(themes);

for (const [framework, [file, alias]] of Object.entries(FRAMEWORKS)) {
  const { code, toHtml } = await loadApp(file, alias);

  /** Opens a page that has the app's code, with dark stored. The test fails if it complains. */
  async function open(t, html = '', routes) {
    const element = heldScript(elementCode);
    const scripts = `<script nonce="${NONCE}" src="/app.js"></script><script async nonce="${NONCE}" src="/element.js"></script>`;
    const visitor = await visit(documentOf(`<div id="root">${html}</div>${scripts}`), {
      prepare: () => (localStorage.theme = 'dark'),
      policy: `${STRICT_POLICY}; connect-src 'self'`,
      routes: { '/app.js': code, '/element.js': element.route, ...routes },
    });
    const { page, styleOf, complaints, takenOver } = visitor;
    t.after(() => assert.deepEqual(complaints, []));
    const start = async (method, settings) => {
      await page.evaluate((name, given) => window.app[name](window.root, given), method, settings);
      await page.waitForFunction(() => window.isMounted);
    };
    return {
      ...visitor,
      mount: (settings) => start('mount', settings),
      hydrate: (settings) => start('hydrate', settings),
      update: (settings) => page.evaluate((given) => window.app.update(given), settings),
      loadElement: () => (element.release(), takenOver()),
      colors: async () => [await styleOf('#text'), await styleOf('#inner')],
      stateOf: (selector = '#text') => page.$eval(selector, (text) => JSON.parse(text.textContent)),
      seen: (kind) => page.evaluate((name) => window.seen[name].splice(0), kind),
    };
  }

  describe(`${framework} in a browser`, () => {
    it('mounts, nests, switches and unmounts', async (t) => {
      const { page, mount, colors, stateOf, seen } = await open(t);
      assert.equal(await page.evaluate(() => !!customElements.get('theme-provider')), false);
      await mount({
        outer: { ...named, class: 'card', hidden: false },
        inner: { theme: { radius: '1px' } },
        switcher: { menuLabel: 'Look' },
      });
      assert.deepEqual(await colors(), [BLUE, BLUE]);
      assert.deepEqual(await stateOf(), {
        theme: 'dark',
        resolvedTheme: 'dark',
        scheme: 'dark',
        tokens: themes.dark,
        themeNames,
        resolvedAxes: {},
      });
      assert.equal(await page.$eval('#root > :only-child', ({ className }) => className), 'card');
      assert.equal(await page.$eval('theme-switcher >>> button', ({ title }) => title), 'Look');

      await page.click('#text');
      assert.deepEqual(await colors(), [GREEN, GREEN]);
      assert.deepEqual((await stateOf('#inner')).tokens, { ink: 'green', radius: '1px' });
      await page.evaluate(() => window.provider.setTheme('light'));
      assert.equal(await page.evaluate(() => window.provider.resolvedTheme), 'light');
      assert.deepEqual(await seen('changes'), ['dark', 'forest', 'light']);
      // An effect that reads the page finds the theme that it was told of. StrictMode runs the first twice.
      assert.deepEqual((await seen('effects')).slice(framework === 'Vue' ? 0 : 1), [
        ['blue', BLUE],
        ['green', GREEN],
        ['red', RED],
      ]);

      await page.evaluate(() => window.provider.updateThemes({ sea: { ink: 'navy' } }));
      assert.deepEqual((await stateOf('#inner')).themeNames, [...themeNames, 'sea']);
      await page.evaluate(() => window.app.unmount());
      assert.equal(await page.evaluate(() => document.adoptedStyleSheets.length), 0);
    });

    it("follows its props, and keeps the visitor's choice through a render", async (t) => {
      const { page, mount, update, colors, seen } = await open(t);
      const outer = { css, themes, schemeAttribute: 'class', defaultTheme: 'light' };
      await mount({ outer, inner: {}, chosenOnMount: 'dark' });
      await seen('changes');
      await update({ outer: { ...outer, class: 'wide' }, inner: {} });
      assert.deepEqual(await colors(), [BLUE, BLUE]);
      assert.equal(await page.$eval('theme-provider', ({ className }) => className), 'wide dark');
      assert.deepEqual(await seen('changes'), []);

      // The inner provider asks for a theme that the outer gains in the same render.
      const more = { ...themes, ink: { ink: 'black' } };
      await update({ outer: { ...outer, themes: more }, inner: { theme: 'ink' } });
      assert.deepEqual(await colors(), [BLUE, BLACK]);
      await update({ outer, inner: {} });
      assert.deepEqual(await colors(), [BLUE, BLUE]);
      assert.deepEqual(await seen('errors'), []);
      await update({ outer, inner: { theme: 'sepia' } });
      assert.deepEqual([await colors(), await seen('errors')], [[BLUE, BLUE], ['unknown-theme']]);
    });

    it('refuses useTheme outside a provider', async (t) => {
      t.mock.method(console, 'warn', () => {});
      await assert.rejects(async () => toHtml({}), /useTheme needs a <ThemeProvider>/);
    });
  });

  describe(`${framework} on a server`, () => {
    const settings = {
      outer: { ...named, schemeAttribute: 'class', class: 'card', nonce: NONCE },
      inner: { theme: 'light' },
      switcher: { menuLabel: 'Look' },
    };

    for (const first of ['the framework', 'the element']) {
      it(`is dark from the start and hydrates quietly, when ${first} comes first`, async (t) => {
        const { page, hydrate, update, loadElement, colors, stateOf, seen, serverBlockCount } =
          await open(t, await toHtml(settings));
        const classes = () =>
          page.$$eval('theme-provider', (all) => all.map(({ className }) => className));
        const served = await page.$('#text');
        assert.deepEqual(
          [await colors(), await classes()],
          [
            [BLUE, RED],
            ['card dark', 'light'],
          ],
        );
        assert.deepEqual(await stateOf(), { tokens: {}, themeNames, resolvedAxes: {} });
        assert.deepEqual(await stateOf('#inner'), {
          theme: 'light',
          resolvedTheme: 'light',
          scheme: 'light',
          tokens: themes.light,
          themeNames,
          resolvedAxes: {},
        });

        if (first === 'the element') await loadElement();
        await hydrate(settings);
        assert.deepEqual(
          [await colors(), await classes()],
          [
            [BLUE, RED],
            ['card dark', 'light'],
          ],
        );
        assert.equal(
          await served.evaluate((text) => text.isConnected && JSON.parse(text.textContent).theme),
          'dark',
        );
        assert.deepEqual(await seen('changes'), ['dark']);
        assert.match(
          await page.$eval('theme-provider', (provider) => provider.getAttributeNames().join()),
          /data-tp-/,
          'a recorder can see its marks',
        );

        await update({ ...settings, inner: { theme: { ink: 'green' } } });
        assert.deepEqual(await colors(), [BLUE, GREEN]);
        await update({ ...settings, inner: {} });
        assert.deepEqual(await colors(), [BLUE, BLUE]);
        assert.equal(await serverBlockCount(), 0);
      });
    }

    it('passes on every kind of option, those with no attribute too', async (t) => {
      const isolated = { css: `${css} p { top: 2rem }`, isolate: true, rootFontSize: '10px' };
      const given = {
        outer: { ...isolated, theme: { ink: 'green' }, hasVariants: true, nonce: NONCE },
      };
      const { hydrate, styleOf, seen } = await open(t, await toHtml(given));
      const styles = () =>
        Promise.all(['color', 'border-radius', 'top'].map((name) => styleOf('#text', name)));
      assert.deepEqual(await styles(), [GREEN, '7px', '20px']);
      await hydrate(given);
      assert.deepEqual(await styles(), [GREEN, '7px', '20px']);
      assert.deepEqual(await seen('changes'), ['green']);
    });

    it('leaves files to the browser, but knows the scheme', async (t) => {
      const files = { src: 'site.css', themesSrc: 'themes.json', storageKey: 'theme' };
      const given = {
        outer: { ...files, schemeAttribute: 'data-mode', nonce: NONCE },
        inner: { theme: 'forest' },
      };
      const warn = t.mock.method(console, 'warn');
      const routes = { '/site.css': css, '/themes.json': JSON.stringify(themes) };
      const { page, hydrate, takenOver, colors, stateOf } = await open(
        t,
        await toHtml(given),
        routes,
      );
      assert.equal(warn.mock.callCount(), 0);
      assert.equal((await stateOf()).theme, undefined);
      assert.equal(await page.$eval('theme-provider', ({ dataset }) => dataset.mode), 'dark');
      await hydrate(given);
      await takenOver();
      assert.deepEqual([await colors(), (await stateOf()).themeNames], [[BLUE, GREEN], themeNames]);
    });

    it('answers despite broken themes, and reports them in both places', async (t) => {
      const given = { outer: { css, themes: '{"light":', nonce: NONCE } };
      const warn = t.mock.method(console, 'warn', () => {});
      const { hydrate, seen } = await open(t, await toHtml(given));
      assert.equal(warn.mock.calls[0].arguments[0].code, 'invalid-json');
      await hydrate(given);
      assert.deepEqual(await seen('errors'), ['invalid-json']);
    });

    it('keeps text as text', async (t) => {
      const text = '</style></script><b id="escaped">';
      const given = {
        outer: {
          css: 'p::after { content: var(--note) }',
          themes: { light: { note: `'${text}'` } },
          storageKey: text,
          nonce: NONCE,
        },
      };
      const { page, hydrate } = await open(t, await toHtml(given));
      const content = () =>
        page.$eval('#text', (p) => JSON.parse(getComputedStyle(p, '::after').content));
      assert.deepEqual([await content(), await page.$('#escaped')], [text, null]);
      await hydrate(given);
      assert.equal(await content(), text);
    });
  });

  if (framework === 'React 18') continue;

  describe(`${framework} with the bare tag`, () => {
    // React binds neither when it hydrates one, which is what the component is for.
    for (const method of framework === 'Vue' ? ['mount', 'hydrate'] : ['mount']) {
      it(`binds an object and a listener on ${method}, and ignores an equal object`, async (t) => {
        const given = { bare: { css, theme: { ink: 'green' } } };
        const visitor = await open(t, method === 'hydrate' ? await toHtml(given) : '');
        await visitor.loadElement();
        await visitor[method](given);
        await visitor.update(given);
        assert.equal(await visitor.styleOf(), GREEN);
        assert.deepEqual(await visitor.seen('changes'), ['green']);
      });
    }
  });

  if (framework !== 'Vue') continue;

  describe('Vue alone', () => {
    it('follows a change deep in a reactive theme', async (t) => {
      const { page, mount, styleOf } = await open(t);
      await mount({
        outer: { css: 'p { color: var(--a-ink) }' },
        reactiveTheme: { a: { ink: 'red' } },
      });
      await page.evaluate(() => (window.app.settings.value.reactiveTheme.a.ink = 'green'));
      assert.equal(await styleOf(), GREEN);
    });

    it("is within its parent's scoped styles", async () =>
      assert.match(await toHtml({ outer: {} }), /<theme-provider[^>]* data-v-app/));
  });
}
