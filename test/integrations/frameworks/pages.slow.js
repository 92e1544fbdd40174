// What the components of /choice and those of the element have to do alike.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { css, themes } from '../server/fixtures.js';
import { documentOf, visit } from '../server/site.js';
import { loadApp, REACT_18 } from './load-app.js';

const APPS = {
  'React 19': await loadApp('react-pages.js'),
  'React 18': await loadApp('react-pages.js', REACT_18),
  Vue: await loadApp('vue-pages.js'),
};

const IN_REACT = ['unmounting', 'an unhydrated <Suspense>', 'an error boundary'];
const WAYS = {
  'React 19': [...IN_REACT, '<Activity>', 'an unhydrated <Activity>'],
  'React 18': IN_REACT,
  Vue: [
    'unmounting',
    'an unhydrated component',
    '<Transition>',
    '<KeepAlive>',
    '<KeepAlive> in a <Transition>',
    '<Suspense> in a <Transition>',
  ],
};

const axes = {
  density: { values: { cosy: { gap: '8px' }, compact: { gap: '2px' } } },
  width: { values: { narrow: {}, wide: { media: '(min-width: 1px)' } } },
};
const layout = { themes: { themes, axes }, storageKey: 'theme', themeAttribute: 'class' };
const STORED = { theme: 'forest', 'theme:density': 'compact' };

/** Opens a page and starts an app on it. The test fails if it leaves any complaints. */
async function start(t, app, method, state, { root, ...visitor } = {}) {
  const html = method === 'hydrate' ? await app.toHtml(state) : '';
  const body = `<div id="root">${html}</div><script src="/app.js"></script>`;
  const opened = await visit(documentOf(body, '', root), {
    routes: { '/app.js': app.code },
    ...visitor,
  });
  const { page, complaints } = opened;
  t.after(() => assert.deepEqual(complaints, []));
  await page.evaluate((name, given) => window.app[name](window.root, given), method, state);
  await page.waitForFunction(() => window.isMounted);
  const settled = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return {
    ...opened,
    settled,
    update: (changes) =>
      page.evaluate((given) => window.app.update(given), { ...state, ...changes }),
    readers: async () => (await settled(), page.evaluate(() => window.readers)),
    /** Waits until `<html>` has this class alone, and the outermost reader agrees. */
    shows: (name) =>
      page.waitForFunction(
        (wanted) =>
          document.documentElement.className === wanted && window.level0.textContent === wanted,
        { timeout: 10_000 },
        name,
      ),
  };
}

for (const [framework, app] of Object.entries(APPS)) {
  for (const isElement of [false, true]) {
    const nested = (...providers) => ({ page: 'nested', isElement, providers });

    describe(`${framework}, ${isElement ? 'the element' : '/choice'}`, () => {
      /** Each has the providers, the visitor, and the innermost `theme` and `resolvedTheme`. */
      const FIRST_RENDERS = {
        'a stored theme and axis': [[layout, {}], { stored: STORED }, 'forest'],
        'a dark system': [[layout], { scheme: 'dark' }, 'dark'],
        darkSelector: [[{ ...layout, darkSelector: '[lang=x]' }], { root: ' lang="x"' }, 'dark'],
        'a forced theme': [[{ ...layout, forcedTheme: 'dark' }], { stored: STORED }, 'dark'],
      };
      for (const [name, [providers, visitor, expected]] of Object.entries(FIRST_RENDERS)) {
        it(`knows ${name} in the first render`, async (t) => {
          const { readers } = await start(t, app, 'mount', nested(...providers), visitor);
          for (const { first, latest } of Object.values(await readers())) {
            assert.deepEqual(first, latest);
            assert.equal(first.resolvedTheme, expected);
            const density = visitor.stored ? 'compact' : 'cosy';
            assert.deepEqual(first.resolvedAxes, { density, width: 'wide' });
            if (isElement) assert.equal(first.tokens.ink, themes[expected].ink);
          }
        });
      }

      it('knows the present theme in the first render of what is mounted later', async (t) => {
        const outer = { themes, themeAttribute: 'class' };
        const { page, update, readers, shows } = await start(t, app, 'mount', nested(outer));
        await page.evaluate(() => window.readers.level0.setTheme('forest'));
        await update(nested(outer, {}));
        assert.equal((await readers()).level1.first.resolvedTheme, 'forest');
        await update(nested(outer, {}, { forcedTheme: 'dark' }, {}));
        const { level2, level3 } = await readers();
        assert.deepEqual([level2.first, level3.first], [level2.latest, level3.latest]);
        assert.equal(level3.first.resolvedTheme, 'dark');
        await update(nested(outer, {}, { forcedTheme: 'dark' }, {}, { forcedTheme: 'light' }));
        assert.equal((await readers()).level4.first.resolvedTheme, 'light');
        await shows('light');
      });

      it('lets the innermost forced theme win, whichever came first', async (t) => {
        const inner = { forcedTheme: 'dark' };
        const { update, settled, shows } = await start(t, app, 'mount', nested(layout, {}, inner));
        await update(nested({ ...layout, forcedTheme: 'light' }, { forcedTheme: 'forest' }, inner));
        await settled();
        await shows('dark');
      });

      for (const way of WAYS[framework]) {
        it(`lets go of a forced theme when its route leaves through ${way}`, async (t) => {
          const state = { page: 'route', isElement, layout, route: { forcedTheme: 'dark' }, way };
          const visitor = await start(t, app, 'hydrate', state, { stored: STORED });
          const { page, update, shows, settled, complaints } = visitor;
          await shows('dark');
          await update({ isAway: true });
          await shows('forest');
          if (way === 'an error boundary')
            return assert.match(complaints.splice(0).join(), /The route has failed/);
          await page.evaluate(() => window.arrive?.());
          await settled();
          await shows('forest');
          if (way === 'an unhydrated component') return;
          await update({ isAway: false });
          await shows('dark');
        });
      }

      it('ignores the props of build tools, and warns once of a misspelt one', async (t) => {
        const added = {
          'data-sentry-element': 'ThemeProvider',
          'data-v-1a2b3c': '',
          __source: { fileName: 'app.jsx' },
        };
        const outer = { ...layout, ...added, defaultThme: 'dark' };
        const state = nested(outer, added);
        t.mock.method(console, 'warn', () => {});
        const { update, shows, settled, complaints } = await start(t, app, 'hydrate', state);
        await update(nested({ ...outer, defaultTheme: 'forest' }, added));
        await shows('forest');
        await settled();
        assert.equal(complaints.length, 1, complaints.join());
        assert.match(complaints.pop(), /"defaultThme".*defaultTheme/);
      });

      it("gives scriptProps to each first-paint script, an inner provider's too", async (t) => {
        const scriptProps = { 'data-cfasync': 'false', title: '"><b>' };
        const state = nested({ ...layout, scriptProps }, { forcedTheme: 'dark' });
        const { page } = await start(t, app, 'hydrate', state);
        const written = await page.$$eval('#root script', (scripts) =>
          scripts.map(({ dataset, title }) => ({ 'data-cfasync': dataset.cfasync, title })),
        );
        assert.deepEqual(written, [scriptProps, scriptProps]);
        assert.equal(await page.$('[scriptprops]'), null);
      });

      it('writes attributeValues from the first paint, and follows their changes', async (t) => {
        const outer = { ...layout, attributeValues: { forest: 'in-forest' } };
        const html = documentOf(await app.toHtml(nested(outer)));
        const classOn = ({ page }) => page.$eval('html', ({ className }) => className);
        assert.equal(await classOn(await visit(html, { stored: STORED })), 'in-forest');
        const visitor = await start(t, app, 'hydrate', nested(outer), { stored: STORED });
        assert.equal(await classOn(visitor), 'in-forest');
        await visitor.update(nested({ ...outer, attributeValues: { forest: 'green' } }));
        assert.equal(await classOn(visitor), 'green');
      });

      if (isElement) {
        it('does the same for the props of a switcher', async (t) => {
          const switcher = { 'data-sentry-element': 'x', __source: {}, id: 'a', menuLable: 'Look' };
          const state = { page: 'switcher', isElement, switcher };
          t.mock.method(console, 'warn', () => {});
          const { update, settled, complaints } = await start(t, app, 'hydrate', state);
          await update();
          await settled();
          assert.equal(complaints.length, 1, complaints.join());
          assert.match(complaints.pop(), /ThemeSwitcher .*"menuLable".*"menuLabel"/);
        });
      }

      if (framework === 'React 18') return;
      const away = framework === 'Vue' ? '<KeepAlive>' : '<Activity>';

      it(`keeps the visitor's choice while ${away} has the provider`, async (t) => {
        const providers = [{ ...layout, theme: 'light' }];
        const state = { page: 'putAway', isElement, providers };
        const { page, update, shows } = await start(t, app, 'mount', state);
        await page.evaluate(() => window.readers.level0.setTheme('dark'));
        await update({ isAway: true });
        await page.waitForFunction(() => !document.documentElement.className);
        await update({ isAway: false });
        await shows('dark');
      });

      it(`has no view transition when ${away} shows a provider, but has one after`, async (t) => {
        const providersFor = (theme) => [
          { themes, themeAttribute: 'class', transition: 'view', theme },
          ...(isElement ? [{ global: false, transition: 'view', css }] : []),
        ];
        const state = { page: 'putAway', isElement, providers: providersFor('dark'), isAway: true };
        const prepare = () => {
          const { startViewTransition } = document;
          window.transitions = 0;
          document.startViewTransition = (change) => (
            window.transitions++,
            startViewTransition.call(document, change)
          );
        };
        const { page, update, settled, shows } = await start(t, app, 'mount', state, { prepare });
        for (const theme of ['dark', 'forest']) {
          await update({ isAway: true });
          await settled();
          await update({ isAway: false, providers: providersFor(theme) });
          await shows(theme);
        }
        assert.equal(await page.evaluate(() => window.transitions), 0);
        await page.evaluate(() => window.readers.level0.setTheme('light'));
        await shows('light');
        assert.equal(await page.evaluate(() => window.transitions), 1);
      });

      if (framework === 'Vue') return;

      if (!isElement) {
        it('is forced in a first paint that comes before the parser reaches the route', async () => {
          const html = await app.toHtml(nested(layout, { forcedTheme: 'dark' }));
          const arrived = html.slice(0, html.indexOf('<p'));
          const { page } = await visit(documentOf(arrived), { stored: STORED });
          assert.equal(await page.$eval('html', ({ className }) => className), 'dark');
        });
      }

      it('is not forced by a route that <Activity> renders ahead of time', async (t) => {
        const route = { forcedTheme: 'dark' };
        const state = { page: 'route', isElement, layout, route, way: '<Activity>', isAway: true };
        const { page, update, settled, shows } = await start(t, app, 'mount', state);
        await page.waitForSelector('#level1');
        await page.evaluate(() => window.readers.level0.setTheme('forest'));
        await settled();
        await shows('forest');
        await update({ isAway: false });
        await shows('dark');
      });
    });
  }
}
