import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BLACK, BLUE, GREEN, RED } from '../server/fixtures.js';
import { documentOf, elementCode, heldScript, visit } from '../server/site.js';
import { loadApp, REACT_18 } from './load-app.js';

const APPS = {
  'React 19': await loadApp('react-scenes.js'),
  'React 18': await loadApp('react-scenes.js', REACT_18),
  Vue: await loadApp('vue-scenes.js'),
};

const charts = { scene: 'charts', outer: { theme: 'dark' }, inner: { theme: 'forest' } };

/** Opens a page with an app's code. The test fails if the page complains. */
async function open(t, app, { html = '', around = (root) => root, routes } = {}) {
  const body = `${around(`<div id="root">${html}</div>`)}<script src="/app.js"></script>`;
  const visitor = await visit(documentOf(body), { routes: { '/app.js': app.code, ...routes } });
  const { page, complaints } = visitor;
  t.after(() => assert.deepEqual(complaints, []));
  return {
    ...visitor,
    async start(method, state) {
      await page.evaluate((name, given) => window.app[name](window.root, given), method, state);
      await page.waitForFunction(() => window.isMounted);
    },
    update: (state) => page.evaluate((given) => window.app.update(given), state),
    /** Each thing of a kind that the app has seen since the last call, once. */
    seen: (kind) => page.evaluate((name) => [...new Set(window.seen[name].splice(0))].sort(), kind),
  };
}

async function started(t, app, method, state, options) {
  const html = method === 'hydrate' ? await app.toHtml(state) : '';
  const visitor = await open(t, app, { html, ...options });
  await visitor.start(method, state);
  return visitor;
}

for (const [framework, app] of Object.entries(APPS)) {
  describe(framework, () => {
    for (const method of ['mount', 'hydrate']) {
      it(`has the theme applied before its children's effects, on ${method} and after`, async (t) => {
        const { page, update, seen } = await started(t, app, method, charts);
        assert.deepEqual(await seen('measures'), [`inner ${GREEN}`, `text ${BLUE}`]);
        assert.deepEqual(await seen('changes'), ['dark']);
        assert.ok(await page.$('theme-provider > #text:first-child'));
        await update({ ...charts, outer: { theme: 'light' }, inner: { theme: 'dark' } });
        assert.deepEqual(await seen('measures'), [`inner ${BLUE}`, `text ${RED}`]);
      });

      it(`does so with the elements of another copy of the package too, on ${method}`, async (t) => {
        const around = (root) => `${root}<script src="/element.js"></script>`;
        const options = { around, routes: { '/element.js': elementCode } };
        const { update, seen } = await started(t, app, method, charts, options);
        assert.deepEqual(await seen('measures'), [`inner ${GREEN}`, `text ${BLUE}`]);
        assert.deepEqual(await seen('changes'), ['dark']);
        await update({ ...charts, outer: { theme: 'light' }, inner: { theme: 'dark' } });
        assert.deepEqual(await seen('measures'), [`inner ${BLUE}`, `text ${RED}`]);
      });

      it(`shares nothing with the page's provider under a tag of its own, on ${method}`, async (t) => {
        const around = (root) => `<script src="/element.js"></script>
          <theme-provider global theme="dark" scheme-attribute="data-mode">${root}</theme-provider>`;
        const state = { ...charts, outer: { as: 'acme-widget', isolate: true } };
        const routes = { '/element.js': elementCode };
        const { page, styleOf } = await started(t, app, method, state, { around, routes });
        assert.deepEqual([await styleOf(), await styleOf('#inner')], [RED, GREEN]);
        assert.equal(await page.$('acme-widget[data-mode]'), null);
        await page.click('acme-widget > acme-widget > acme-widget-switcher');
        assert.ok(await page.$('acme-widget-switcher >>> :popover-open'));
      });

      it(`has no box with contents, on ${method}`, async (t) => {
        const state = { scene: 'charts', outer: { contents: true } };
        const html = method === 'hydrate' ? await app.toHtml(state) : '';
        const { start, update, styleOf } = await open(t, app, { html });
        const display = () => styleOf('theme-provider', 'display');
        if (html) assert.equal(await display(), 'contents');
        await start(method, state);
        assert.equal(await display(), 'contents');
        await update({ scene: 'charts', outer: { contents: false } });
        assert.equal(await display(), 'block');
      });
    }

    it('leaves the usual tags to the page, with a tag of its own', async (t) => {
      const state = { ...charts, outer: { as: 'acme-widget' } };
      const { page } = await started(t, app, 'mount', state);
      const isTaken = (tag) => page.evaluate((name) => !!customElements.get(name), tag);
      assert.deepEqual(
        [await isTaken('theme-provider'), await isTaken('theme-switcher')],
        [false, false],
      );
    });

    it('does not nest a tag of its own in a provider from the same bundle', async (t) => {
      const inner = { as: 'acme-widget', theme: { gap: 0 } };
      const { page } = await started(t, app, 'mount', { ...charts, inner });
      assert.deepEqual(await page.$eval('acme-widget', ({ tokens }) => tokens), { gap: '0' });
    });

    for (const as of ['div', 'a-b><script', 'acme-taken']) {
      it(`reports as="${as}", and themes all the same`, async (t) => {
        const around = (root) =>
          `<script>customElements.define('acme-taken', class extends HTMLElement {})</script>${root}`;
        const state = { scene: 'charts', outer: { as, theme: 'dark' } };
        const { seen, styleOf } = await started(t, app, 'mount', state, { around });
        assert.deepEqual([await seen('errors'), await styleOf()], [['invalid-option'], BLUE]);
      });
    }

    for (const contents of [false, true]) {
      it(`is cloaked from the server until its file is there${contents ? ', with contents' : ''}`, async (t) => {
        const file = heldScript('p { background: green }', 'text/css');
        const outer = { src: '/slow.css', cloak: true, contents, theme: 'dark' };
        const state = { scene: 'charts', outer };
        const { page, start, takenOver, styleOf } = await open(t, app, {
          html: await app.toHtml(state),
          routes: { '/slow.css': file.route },
        });
        // However slow this machine is, the time is not up.
        await page.evaluate(() => document.getAnimations().forEach((each) => each.pause()));
        await page.evaluate(() =>
          document.getAnimations().forEach((each) => (each.currentTime = 0)),
        );
        const isPainted = () =>
          page.$eval('#text', (text) =>
            text.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
          );
        assert.equal(await isPainted(), false);
        await start('hydrate', state);
        assert.equal(await isPainted(), false);
        file.release();
        await takenOver();
        assert.deepEqual(
          [await isPainted(), await styleOf('#text', 'background-color')],
          [true, GREEN],
        );
      });
    }

    it('is shown in the end if no script comes, and at once if none can', async () => {
      const html = documentOf(
        await app.toHtml({ scene: 'charts', outer: { src: '/a.css', cloak: true } }),
      );
      const { page } = await visit(html);
      await page.waitForSelector('#text', { visible: true });
      const { styleOf } = await visit(html, { hasScripts: false });
      assert.equal(await styleOf('#text', 'visibility'), 'visible');
    });

    it('switches after hydration though its file has failed', async (t) => {
      const outer = { src: '/gone.css', theme: 'light' };
      const { page, update, takenOver, styleOf, complaints } = await started(t, app, 'hydrate', {
        scene: 'charts',
        outer,
      });
      await takenOver();
      await update({ scene: 'charts', outer: { ...outer, theme: 'dark' } });
      assert.equal(await styleOf(), BLUE);
      await page.waitForNetworkIdle();
      assert.match(complaints.splice(0).join(), /^Failed to load resource[^,]*$/);
    });
  });
}

for (const framework of ['React 19', 'React 18']) {
  describe(`${framework} alone`, () => {
    it("paints a commit's providers together, and tells each one's children in their turn", async (t) => {
      const state = { scene: 'siblings', theme: 'dark' };
      const { update, seen } = await started(t, APPS[framework], 'mount', state);
      assert.deepEqual(await seen('measures'), [`last ${BLUE}`]);
      assert.deepEqual(await seen('changes'), ['first dark', 'last dark']);
      await update({ ...state, theme: 'light' });
      assert.deepEqual(await seen('measures'), [`last ${RED}`]);
      assert.deepEqual(await seen('changes'), ['first light', 'last light']);
    });

    it('themes a portal into an iframe', async (t) => {
      const state = { ...charts, scene: 'preview', inner: undefined };
      const around = (root) => `<iframe></iframe>${root}`;
      const { page, update, seen } = await started(t, APPS[framework], 'mount', state, { around });
      assert.deepEqual(await seen('measures'), [`text ${BLUE}`]);
      await update({ ...state, inner: { theme: 'forest' } });
      assert.deepEqual(await seen('measures'), [`inner ${GREEN}`, `text ${BLUE}`]);
      const [, frame] = page.frames();
      await frame.click('#beside');
      await frame.click('#beside >>> [part~=item]:nth-child(2)');
      assert.equal(await frame.$eval('#text', (text) => getComputedStyle(text).color), RED);
      await page.evaluate(() => window.app.unmount());
      assert.equal(await frame.evaluate(() => document.adoptedStyleSheets.length), 0);
    });

    it('keeps theming the page while <Suspense> shows a fallback', async (t) => {
      const { update, styleOf } = await started(t, APPS[framework], 'mount', {
        scene: 'suspended',
      });
      await update({ scene: 'suspended', isOn: true });
      assert.equal(await styleOf('#fallback'), BLUE);
    });
  });
}

describe('a global provider in an <Activity>', () => {
  /** Runs in the page. Gives what is there once React has committed the route, before any paint. */
  const navigate = (route) =>
    new Promise((resolve) => {
      new MutationObserver(async (_, observer) => {
        observer.disconnect();
        // A frame can come only after every microtask.
        for (let count = 0; count < 50; count++) await null;
        const shown = document.getElementById(route === 'dark' ? 'text' : 'plain');
        resolve([document.documentElement.className, getComputedStyle(shown).color]);
      }).observe(window.root, { subtree: true, attributeFilter: ['style'] });
      window.app.navigate({ scene: 'routes', route });
    });

  for (const first of ['dark', 'plain']) {
    it(`themes the page only while it is shown, starting from ${first}`, async (t) => {
      const state = { scene: 'routes', route: first };
      const { page, seen } = await started(t, APPS['React 19'], 'mount', state);
      await page.waitForFunction(() => window.text && window.plain);
      const expected = { dark: ['dark', BLUE], plain: ['', BLACK] };
      for (const route of ['dark', 'plain', 'dark', 'plain'].slice(first === 'dark' ? 1 : 0))
        assert.deepEqual(await page.evaluate(navigate, route), expected[route]);
      assert.deepEqual(await seen('measures'), [`text ${BLUE}`]);
    });
  }
});

describe('Vue alone', () => {
  const app = APPS.Vue;

  it('follows props and setTheme during and after a navigation that is cancelled', async (t) => {
    const state = { scene: 'navigating', outer: { theme: 'light' } };
    const { page, update, styleOf } = await started(t, app, 'mount', state);
    await update({ ...state, isLeaving: true });
    await update({ ...state, isLeaving: true, outer: { theme: 'dark' } });
    assert.equal(await styleOf(), BLUE);
    await update({ ...state, outer: { theme: 'dark' } });
    await page.click('#text');
    assert.equal(await styleOf(), GREEN);
    await update(state);
    assert.equal(await styleOf(), RED);
  });

  it('has the theme applied when <KeepAlive> brings it back', async (t) => {
    const state = { ...charts, scene: 'keptAlive' };
    const { update, seen } = await started(t, app, 'mount', state);
    await update({ ...state, isAway: true });
    await seen('measures');
    await update(state);
    assert.deepEqual(await seen('measures'), [`inner ${GREEN}`, `text ${BLUE}`]);
  });

  it('takes v-show on the server and after it', async (t) => {
    const warn = t.mock.method(console, 'warn');
    const state = { scene: 'shown', isShown: false, outer: { storageKey: 'theme' } };
    const { start, update, styleOf } = await open(t, app, { html: await app.toHtml(state) });
    const display = () => styleOf('theme-provider', 'display');
    assert.deepEqual([await display(), warn.mock.callCount()], ['none', 0]);
    await start('hydrate', state);
    for (const isShown of [false, true, false]) {
      await update({ ...state, isShown });
      assert.equal(await display(), isShown ? 'block' : 'none');
    }
  });

  it("leaves through a <Transition>, and takes the server's elements with it", async (t) => {
    const state = { scene: 'fading', outer: { storageKey: 'theme' } };
    const { page, update } = await started(t, app, 'hydrate', state);
    await update({ ...state, isAway: true });
    await page.waitForSelector('#root i');
    assert.equal(await page.$eval('#root > div', ({ childNodes }) => childNodes.length), 1);
  });
});
