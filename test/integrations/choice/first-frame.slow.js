import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadApp, REACT_18 } from '../frameworks/load-app.js';
import { documentOf, heldScript, NONCE, STRICT_POLICY, visit } from '../server/site.js';

const themes = {
  themes: { light: {}, dark: {}, 'forest </script>': { config: { colorScheme: 'dark' } } },
  axes: { density: { attribute: 'data-density', values: { cosy: {}, compact: {} } } },
};
const OPTIONS = {
  themes,
  nonce: NONCE,
  storageKey: 'theme',
  schemeAttribute: 'class data-mode',
  themeAttribute: 'data-theme',
};

/** Runs in the page: notes what `<html>` shows in each frame that has content, just ahead of its paint. */
function film() {
  window.filmed = [];
  const observer = new ResizeObserver(() => {
    const root = document.documentElement;
    const { mode, theme, density } = root.dataset;
    const shown = [root.className, mode, getComputedStyle(root).colorScheme, theme, density].join();
    const frame = shown + (document.querySelector('#route') ? ' on the route' : '');
    if (window.filmed.at(-1) !== frame) window.filmed.push(frame);
  });
  (function onFrame() {
    observer.disconnect();
    if (document.querySelector('#text')) observer.observe(document.documentElement);
    requestAnimationFrame(onFrame);
  })();
}

const shown = (scheme, theme = scheme, density = 'cosy') =>
  [scheme, scheme, scheme, theme, density].join();
const FOREST = { theme: 'forest </script>', 'theme:density': 'compact' };
const IN_FOREST = shown('dark', FOREST.theme, 'compact');

/** Each has the further options, what the visitor brings, and what every frame has to show. */
const VISITS = {
  'a stored theme and axis': [{}, { stored: FOREST }, IN_FOREST],
  'a dark system': [{}, { scheme: 'dark' }, shown('dark')],
  'foreign values': [
    { defaultTheme: 'dark' },
    { stored: { theme: 'constructor', 'theme:density': '"' } },
    shown('dark'),
  ],
  'a cookie': [
    { storage: 'cookie' },
    {
      stored: { ...FOREST, theme: 'light' },
      before: `document.cookie = 'theme=${encodeURIComponent(FOREST.theme)}'`,
    },
    IN_FOREST,
  ],
  sessionStorage: [
    { storage: 'session' },
    { stored: FOREST, before: 'sessionStorage.theme = "dark"' },
    shown('dark'),
  ],
  'a forced theme': [
    { forcedTheme: 'light' },
    { stored: FOREST },
    shown('light', 'light', 'compact'),
  ],
  darkSelector: [{ darkSelector: '[lang=x-night]' }, { root: ' lang="x-night"' }, shown('dark')],
};

const APPS = { 'React 19': ['react.js'], 'React 18': ['react.js', REACT_18], Vue: ['vue.js'] };

for (const [framework, [file, alias]] of Object.entries(APPS)) {
  const { code, toHtml } = await loadApp(new URL(`apps/${file}`, import.meta.url), alias);

  for (const isElement of [false, true]) {
    describe(`${framework}, ${isElement ? 'the element' : '/choice'}`, () => {
      async function open(more, { before = '', root, ...visitor }, forced, how = 'hydrate') {
        const props = {
          isElement,
          forced,
          options: { ...OPTIONS, ...more, ...(isElement && { global: true }) },
        };
        const json = JSON.stringify(props);
        const { route, release } = heldScript(
          `${code};app.${how}(document.querySelector('#root'),${json})`,
        );
        const html = how === 'hydrate' ? await toHtml(props) : '';
        const body = `<div id="root">${html}</div><script async nonce="${NONCE}" src="/app.js"></script>`;
        const { page, complaints } = await visit(documentOf(body, '', root), {
          ...visitor,
          policy: STRICT_POLICY,
          routes: { '/app.js': route },
          prepare: `${before};(${film})()`,
        });
        const frames = () =>
          page.evaluate(async () => {
            for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
            return window.filmed;
          });
        const start = () => (release(), page.waitForFunction(() => window.theme && window.force));
        return { page, complaints, frames, start };
      }

      for (const [name, [more, visitor, expected]] of Object.entries(VISITS)) {
        it(`shows ${name} in every frame, before its script and through hydration`, async () => {
          const { complaints, frames, start } = await open(more, visitor);
          assert.deepEqual(await frames(), [expected]);
          await start();
          assert.deepEqual([await frames(), complaints], [[expected], []]);
        });
      }

      it('lets a route force the page, on loading, leaving and entering it', async () => {
        const { page, complaints, frames, start } = await open({}, { stored: FOREST }, 'light');
        const onRoute = `${shown('light', 'light', 'compact')} on the route`;
        assert.deepEqual(await frames(), [onRoute]);
        await start();
        for (const name of [undefined, 'light']) {
          await frames();
          await page.evaluate((forced) => void window.force(forced), name);
        }
        assert.deepEqual([await frames(), complaints], [[onRoute, IN_FOREST, onRoute], []]);
      });

      it('mounts without a server, and switches through useTheme', async () => {
        const { page, complaints, frames, start } = await open(
          {},
          { stored: FOREST },
          undefined,
          'mount',
        );
        await start();
        assert.deepEqual(await frames(), [IN_FOREST]);
        await page.evaluate(() => {
          window.theme.setTheme('light');
          window.theme.setAxis('density', 'cosy');
        });
        assert.deepEqual([await frames(), complaints], [[IN_FOREST, shown('light')], []]);
        assert.equal(await page.$eval('#text', ({ textContent }) => textContent), 'light cosy');
      });
    });
  }
}
