import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadApp, REACT_18 } from '../frameworks/load-app.js';
import { documentOf, visit } from '../server/site.js';

const APPS = { 'React 19': ['react.js'], 'React 18': ['react.js', REACT_18], Vue: ['vue.js'] };

/** Runs in the page: an app's own storage, which refers to itself as real stores do. */
function storageFor(value) {
  const storage = {
    value,
    listeners: new Set(),
    subscriptions: 0,
    get: () => storage.value,
    set: (key, name) => (storage.value = name),
    subscribe(key, notify) {
      storage.subscriptions++;
      storage.listeners.add(notify);
      return () => storage.listeners.delete(notify);
    },
  };
  return Object.assign(storage, { self: storage });
}

for (const [framework, [file, alias]] of Object.entries(APPS)) {
  const { code } = await loadApp(new URL(`apps/${file}`, import.meta.url), alias);

  describe(`${framework}, when the props of /choice change`, () => {
    async function open(options) {
      const { page, complaints } = await visit(documentOf('<div id="root"></div>'), {
        prepare: `window.storageFor = ${storageFor}`,
      });
      await page.addScriptTag({ content: code });
      await page.evaluate(
        (given) => void window.app.mount(document.querySelector('#root'), { options: given }),
        options,
      );
      await page.waitForFunction(() => window.theme && window.configure);
      /** Runs `step` in the page. Gives the class of `<html>`, and the theme that `useTheme` tells. */
      async function after(step) {
        await page.evaluate(step);
        return page.evaluate(async () => {
          for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
          const [told] = document.querySelector('#text').textContent.split(' ');
          return [document.documentElement.className, told];
        });
      }
      return { page, complaints, after };
    }

    it("keeps the visitor's choice, until theme itself changes", async () => {
      const { complaints, after } = await open({ theme: 'light' });
      assert.deepEqual(await after(() => window.theme.setTheme('dark')), ['', 'dark']);
      assert.deepEqual(
        await after(() => void window.configure({ theme: 'light', schemeAttribute: 'class' })),
        ['dark', 'dark'],
      );
      assert.deepEqual(
        await after(
          () => void window.configure({ theme: 'sea', themes: ['sea'], themeAttribute: 'class' }),
        ),
        ['sea', 'sea'],
      );
      assert.deepEqual(complaints, []);
    });

    it("moves to another storage of the app's, as when someone logs in", async () => {
      const { page, complaints, after } = await open({});
      await page.evaluate(() => {
        window.stores = [window.storageFor('dark'), window.storageFor('light')];
        window.use = (storage) =>
          void window.configure({ storageKey: 'k', schemeAttribute: 'class', storage });
      });
      assert.deepEqual(await after(() => window.use(window.stores[0])), ['dark', 'dark']);
      assert.deepEqual(await after(() => window.use(window.stores[1])), ['light', 'light']);
      await after(() => window.use(window.stores[1]));
      await after(() => window.theme.setTheme('system'));
      const stores = await page.evaluate(() =>
        window.stores.map((each) => [each.value, each.listeners.size, each.subscriptions]),
      );
      assert.deepEqual(stores, [
        ['dark', 0, 1],
        ['system', 1, 1],
      ]);
      assert.deepEqual(complaints, []);
    });

    it('takes new themes together with one of them forced', async () => {
      const { complaints, after } = await open({});
      const step = () =>
        void window.configure({
          themes: new Map([
            ['sea', {}],
            ['sand', {}],
          ]),
          forcedTheme: 'sand',
          themeAttribute: 'class',
        });
      assert.deepEqual([await after(step), complaints], [['sand', 'sand'], []]);
    });

    if (file === 'react.js') {
      // React 18 also does this after a failed hydration, and takes `<html>` away meanwhile.
      it('themes a whole document that React renders', async () => {
        const { page, complaints } = await visit(documentOf(''));
        await page.addScriptTag({ content: code });
        await page.evaluate(() =>
          window.app.mountAsDocument({ options: { theme: 'dark', schemeAttribute: 'class' } }),
        );
        await page.waitForFunction(() => window.theme);
        assert.deepEqual([await page.$eval('html', (e) => e.className), complaints], ['dark', []]);
      });
    }

    it('warns once of an unknown theme, however often it renders', async () => {
      const { complaints, after } = await open({ theme: 'retired' });
      await after(() => void window.configure({ theme: 'retired', themes: ['light', 'dark'] }));
      assert.equal(complaints.length, 1, complaints.join());
    });

    for (const [kind, step] of Object.entries({
      option: () => void window.configure({ defaultTheme: 'drak' }),
      'forced theme': () => void window.force('drak'),
    })) {
      it(`keeps the app and its theme after a bad ${kind}, and warns once`, async () => {
        const { complaints, after } = await open({ theme: 'dark', schemeAttribute: 'class' });
        assert.deepEqual(await after(step), ['dark', 'dark']);
        assert.equal(complaints.length, 1, complaints.join());
        assert.match(complaints[0], /"drak"; there are: light, dark/);
      });
    }
  });
}
