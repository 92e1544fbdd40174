// The recipes run on a page that has CSS of its own, and most checks show the trouble first.
import assert from 'node:assert/strict';
import { renderTheme, themeScript } from 'theme-provider-element/server';
import { BLACK, BRAND, CHARCOAL, WHITE } from '../colors.js';
import { bundle, importInNode, open, openPart, readDist, run, serve, visit } from '../reader.js';

const APP_CSS = `<style>
  body { margin: 16px; font: 16px sans-serif }
  span { color: orange !important }
  span, theme-provider { transition: color 9s }
</style>`;

/** The colours that are painted in the middle of an element, and near its corner. */
async function paintOf(page, selector) {
  const png = await (await page.$(selector)).screenshot({ encoding: 'base64' });
  return page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [image.width / 2, 2].map(
      (at) => `rgb(${context.getImageData(at, at, 1, 1).data.slice(0, 3).join(', ')})`,
    );
  }, png);
}

/** A shared cache that, like many a CDN, knows a page by its address alone. */
async function cacheInFrontOf(origin) {
  let kept;
  return serve({
    async '/'({ headers: { cookie = '' } }, response) {
      let page = kept;
      if (!page) {
        const answer = await fetch(origin, { headers: { cookie } });
        page = await answer.text();
        if (!answer.headers.get('cache-control').includes('private')) kept = page;
      }
      response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store' });
      response.end(page);
    },
  });
}

/** A screen inside the recipe's `Providers` is right at its first paint, once hydrated, and after a switch. */
async function expectMuiToFollow(jsx) {
  const app = `${jsx.replace('{ ThemeProvider }', '{ ThemeProvider, useTheme }')}
    import { Button, Paper } from '@mui/material';
    import { useEffect } from 'react';
    function Screen() {
      const { scheme, setTheme } = useTheme();
      useEffect(() => void (window.isHydrated = true), []);
      return (
        <Paper sx={(theme) => ({ p: 2, border: 1, borderColor: theme.vars.palette.primary.main })}>
          <p>Text</p>
          <Button variant="contained" onClick={() => setTheme(scheme === 'dark' ? 'light' : 'dark')}>Switch</Button>
        </Paper>
      );
    }
    const app = <Providers><Screen /></Providers>;`;
  // Only React's development build tells of every mismatch.
  const development = { define: { 'process.env.NODE_ENV': '"development"' } };
  const { html } = await importInNode(
    `${app}
    import { renderToString } from 'react-dom/server';
    export const html = renderToString(app);`,
    {},
    development,
  );
  const client = await bundle(
    `${app}
    import { hydrateRoot } from 'react-dom/client';
    hydrateRoot(document.querySelector('main'), app);`,
    {},
    development,
  );
  const LOOKS = { light: [WHITE, BRAND], dark: ['rgb(18, 18, 18)', 'rgb(244, 143, 177)'] };
  for (const [scheme, stored] of [['dark'], ['light', 'dark'], ['dark', 'light']]) {
    const { page, style, logs } = await open(`<!doctype html>${APP_CSS}<main>${html}</main>`, {
      files: { '/client.js': client },
      scheme,
      stored: stored && { theme: stored },
    });
    const look = async () => [
      await style('body', 'backgroundColor'),
      await style('.MuiPaper-root', 'borderTopColor'),
    ];
    const shown = stored ?? scheme;
    const other = shown === 'dark' ? 'light' : 'dark';
    assert.deepEqual(await look(), LOOKS[shown]);
    await page.evaluate(() => {
      window.classes = [];
      new MutationObserver((changes) =>
        window.classes.push(...changes.map(({ oldValue }) => oldValue)),
      ).observe(document.documentElement, {
        attributeFilter: ['class'],
        attributeOldValue: true,
      });
    });
    await page.addScriptTag({ url: '/client.js', type: 'module' });
    await page.waitForFunction('window.isHydrated');
    assert.deepEqual(await look(), LOOKS[shown]);
    assert.ok(!(await page.evaluate('classes')).includes(other));
    await page.click('button');
    assert.deepEqual(await look(), LOOKS[other]);
    assert.deepEqual(await page.evaluate('({ ...localStorage })'), { theme: other });
    assert.deepEqual(
      logs.filter((log) => !/DevTools|Lit is in dev mode/.test(log)),
      [],
    );
  }
}

export default {
  'docs/guides/troubleshooting.md': {
    async 'A `[dir=rtl]` rule does not apply'(css) {
      async function mirrored(css, mode) {
        const { page, styles } = await openPart(`${APP_CSS}<html dir="rtl">
          <theme-provider ${mode} css="${css}">
            <p class="arrow">→</p><div dir="ltr"><p class="arrow">→</p></div>
          </theme-provider>`);
        const rightToLeft = await styles('.arrow', 'scale');
        await page.evaluate("document.dir = 'ltr'");
        return [...rightToLeft, ...(await styles('.arrow', 'scale'))].map(
          (each) => each !== 'none',
        );
      }
      const byAttribute = css.replace('.arrow:dir(rtl)', '[dir=rtl] .arrow');
      assert.deepEqual(await mirrored(byAttribute, ''), [false, false, false, false]);
      for (const mode of ['', 'global', 'isolate', 'native isolate'])
        assert.deepEqual(await mirrored(css, mode), [true, false, false, false], mode);
    },

    async "A chart cannot read a token's colour"(js) {
      const tokens = {
        ink: 'light-dark(teal, #c2185b)',
        mixed: 'color-mix(in oklab, var(--ink), var(--ink))',
        faint: 'color-mix(in srgb, var(--ink) 25%, transparent)',
      };
      const themes = JSON.stringify({ light: tokens, dark: tokens });
      const { page, settled } = await run(
        `${js}
        import 'theme-provider-element';
        const provider = document.querySelector('theme-provider');
        const context = document.querySelector('canvas').getContext('2d');
        function draw() {
          window.colors = ['ink', 'mixed', 'faint'].map((name) => plainColor(provider, name));
          context.reset();
          [provider.tokens.ink, ...colors].forEach((color, bar) => {
            context.fillStyle = color;
            context.fillRect(bar * 50, 0, 40, 150);
          });
        }
        await provider.ready;
        draw();
        provider.addEventListener('theme-change', draw);`,
        { html: `${APP_CSS}<theme-provider themes='${themes}'><canvas></canvas></theme-provider>` },
      );
      assert.deepEqual(await page.evaluate('colors'), [
        '#008080',
        '#008080',
        'rgba(0, 128, 128, 0.25)',
      ]);
      await page.$eval('theme-provider', (provider) => provider.setTheme('dark'));
      await settled();
      assert.deepEqual(await page.evaluate('colors'), [
        '#c2185b',
        '#c2185b',
        'rgba(194, 24, 91, 0.25)',
      ]);
      const [asWritten, plain] = await page.$eval('canvas', (canvas) =>
        [0, 50].map(
          (x) =>
            `rgb(${canvas.getContext('2d').getImageData(x, 0, 1, 1).data.slice(0, 3).join(', ')})`,
        ),
      );
      assert.notEqual(asWritten, BRAND);
      assert.equal(plain, BRAND);
    },

    async 'The logo disappears under forced colours'(css) {
      const dot = (fill) =>
        `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${fill}"/></svg>`)}`;
      const themes = JSON.stringify({
        light: { paper: 'white', logo: `url(${dot('black')})` },
        dark: { paper: '#222', logo: `url(${dot('white')})` },
      });
      /** The logo's ink and its surroundings, for a visitor whose choice is not the system's scheme. */
      async function logo(css, theme) {
        const { page, settled } = await openPart(
          `${APP_CSS}<theme-provider global storage-key="theme" themes='${themes}'
            css="body { background: var(--paper) } .logo { width: 60px; height: 60px } ${css}">
            <div class="logo"></div><p>Acme</p></theme-provider>`,
          { stored: { theme } },
        );
        // Puppeteer's own method refuses this feature.
        const session = await page.createCDPSession();
        await session.send('Emulation.setEmulatedMedia', {
          features: [
            { name: 'forced-colors', value: 'active' },
            { name: 'prefers-color-scheme', value: theme === 'dark' ? 'light' : 'dark' },
          ],
        });
        await settled();
        return paintOf(page, '.logo');
      }
      const image = '.logo { background: var(--logo) }';
      assert.deepEqual(await logo(image, 'light'), [BLACK, BLACK]);
      assert.deepEqual(await logo(image + css, 'light'), [BLACK, WHITE]);
      assert.deepEqual(await logo(image + css, 'dark'), [WHITE, CHARCOAL]);
      const mask = '.logo { mask: var(--logo); background: teal }';
      assert.deepEqual(await logo(mask, 'light'), [BLACK, BLACK]);
      assert.deepEqual(await logo(mask + css.replace('var(--paper)', 'CanvasText'), 'light'), [
        WHITE,
        BLACK,
      ]);
    },

    async "A visitor gets another visitor's theme"(js) {
      const [LIGHT, DARK] = ['rgb(17, 17, 17)', 'rgb(238, 238, 238)'];
      const recipe = await importInNode(`${js}; export { choice, css };`);
      function readingTheCookie(cookie) {
        const choice = { ...recipe.choice, defaultTheme: cookie.split('=')[1] };
        const { html, attributes } = renderTheme({ ...choice, css: recipe.css, global: true });
        return { head: themeScript(choice) + html, attributes };
      }
      /** What three visitors see in turn, before the element has loaded and after. */
      async function seenThroughCache(render, cacheControl) {
        let requests = 0;
        const origin = await serve({
          '/'({ headers }, response) {
            requests++;
            const { head, attributes } = render(headers.cookie ?? '');
            const list = Object.entries(attributes).map(([name, value]) => `${name}='${value}'`);
            response.writeHead(200, { 'cache-control': cacheControl, vary: 'Cookie' });
            response.end(
              `<!doctype html>${APP_CSS}${head}<theme-provider ${list.join(' ')}><p>Text`,
            );
          },
        });
        const cache = await cacheInFrontOf(origin);
        const seen = [];
        for (const cookie of ['dark', undefined, 'light']) {
          const { page, style, logs } = await visit(cache, {
            cookies: cookie && { theme: cookie },
          });
          const first = await style('p', 'color');
          await page.addScriptTag({ content: readDist('theme-provider.min.js') });
          assert.deepEqual([await style('p', 'color'), logs], [first, []]);
          assert.equal(await page.evaluate('document.getAnimations().length'), 0);
          seen.push(first);
        }
        return [...seen, requests];
      }
      const SHARED = 'public, s-maxage=600';
      assert.deepEqual(await seenThroughCache(readingTheCookie, SHARED), [DARK, DARK, LIGHT, 1]);
      assert.deepEqual(await seenThroughCache(readingTheCookie, 'private'), [
        DARK,
        LIGHT,
        LIGHT,
        3,
      ]);
      assert.deepEqual(await seenThroughCache(() => recipe, SHARED), [DARK, LIGHT, LIGHT, 1]);
    },

    async 'MUI throws on the server, or is light at first'(jsx) {
      await expectMuiToFollow(jsx);
      await expectMuiToFollow(
        jsx.replace('/choice/react', '/react').replace('<ThemeProvider', '$& global contents'),
      );
    },
  },
};
