import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { build, transformSync } from 'esbuild';
import postcss from 'postcss';
import { startServer } from '../../../demo/static-server.js';
import { buildCss, buildScss, palette, withFallback } from '../postcss/build.js';
import { launchChromium } from '../../support/browsers.js';

const LIGHT = { paper: 'rgb(250, 250, 250)', ink: 'rgb(16, 32, 48)', brand: 'rgb(200, 0, 0)' };
const DARK = { paper: 'rgb(20, 20, 20)', ink: 'rgb(224, 232, 240)', brand: 'rgb(255, 150, 100)' };
const GREEN = 'rgb(0, 128, 0)';

const files = {};
let browser, server, page;

before(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from 'theme-provider-element/palette'",
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    globalName: 'api',
    write: false,
  });
  const types = { 'page.html': 'text/html', 'old.css': 'text/css', 'old.json': 'application/json' };
  const routes = { '/api.js': outputFiles[0].text };
  for (const [name, type] of Object.entries(types)) {
    routes[`/${name}`] = (_, response) =>
      response
        .writeHead(200, { 'content-type': type, 'cache-control': 'no-store' })
        .end(files[name]);
  }
  server = await startServer({ routes });
  browser = await launchChromium();
  page = await browser.newPage();
});

after(async () => {
  await browser?.close();
  await server?.close();
});

/** What a browser without custom properties keeps of a stylesheet. */
function withoutCustomProperties(css) {
  const root = postcss.parse(css);
  root.walkDecls((node) => void (/^--|var\(/.test(node.toString()) && node.remove()));
  return root.toString();
}

const styleOf = (selector, property = 'color') =>
  page.$eval(selector, (node, name) => getComputedStyle(node).getPropertyValue(name), property);

const stylesOf = (selector, property = 'color') =>
  page.$$eval(
    selector,
    (nodes, name) => nodes.map((node) => getComputedStyle(node).getPropertyValue(name)),
    property,
  );

const replaceColors = (colors, options) =>
  page.evaluate((...args) => window.api.replaceColors('/old.json', ...args), colors, palette, {
    ...options,
  });

const inBoth = (html) => `${html}<div class="dark">${html}</div>`;

for (const isModern of [true, false]) {
  async function open(source, html, { compile = buildScss, ...more } = {}) {
    const options = { ...withFallback(), ...more };
    const css = compile(source, options);
    files['old.css'] = readFileSync(options.fallback.cssPath);
    files['old.json'] = readFileSync(options.fallback.dynamicPath);
    files['page.html'] = `<!doctype html>
      <style>${isModern ? css : withoutCustomProperties(css)}</style>
      <script>${isModern ? '' : 'CSS.supports = () => false'}</script>
      <script src="/api.js"></script>${html}`;
    await page.goto(`${server.origin}/page.html`);
    await page.evaluate(() => window.api.loadCSSVariablesFallback('/old.css'));
  }

  describe(`Sass, PostCSS and a browser ${isModern ? 'with' : 'without'} custom properties`, () => {
    it('colours by container, and on hover', async () => {
      await open(
        'p { color: themify(ink); &:hover { color: themify(brand, 0.5); } }',
        `${inBoth('<p>a</p>')}<p class="dark">a</p>`,
      );
      await page.mouse.move(0, 0);
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, DARK.ink, DARK.ink]);
      await page.hover('.dark p');
      assert.equal(await styleOf('.dark p'), 'rgba(255, 150, 100, 0.5)');
      await page.hover('p');
      assert.equal(await styleOf('p'), 'rgba(200, 0, 0, 0.5)');
    });

    it('picks a key for each scheme, wherever the container is', async () => {
      await open(
        'main p { color: themify((dark: paper, light: brand)); }',
        `<main>${inBoth('<p></p>')}</main><main class="dark"><p></p></main>`,
      );
      assert.deepEqual(await stylesOf('p'), [LIGHT.brand, DARK.paper, DARK.paper]);
    });

    it('fills borders, shadows and gradients', async () => {
      await open(
        `p { border: 2px solid themify(ink); box-shadow: 0 0 1px themify(veil, 0.5);
          background: linear-gradient(themify(paper), themify((light: ink, dark: brand))); }`,
        inBoth('<p></p>'),
      );
      assert.deepEqual(await stylesOf('p', 'border-left-color'), [LIGHT.ink, DARK.ink]);
      assert.deepEqual(await stylesOf('p', 'box-shadow'), [
        'rgba(0, 0, 0, 0.25) 0px 0px 1px 0px',
        'rgba(255, 255, 255, 0.5) 0px 0px 1px 0px',
      ]);
      assert.deepEqual(await stylesOf('p', 'background-image'), [
        `linear-gradient(${LIGHT.paper}, ${LIGHT.ink})`,
        `linear-gradient(${DARK.paper}, ${DARK.brand})`,
      ]);
    });

    it('animates in the colours of the container', async () => {
      await open(
        `p { animation: glow 10s linear paused both; } .late { animation-delay: -10s; }
         @keyframes glow {
           from { color: themify(ink); }
           to { color: themify((light: brand, dark: paper)); }
         }`,
        inBoth('<p></p><p class="late"></p>'),
      );
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, LIGHT.brand, DARK.ink, DARK.paper]);
    });

    it('keeps @media conditions', async () => {
      await open(
        `p { @media screen { color: themify((light: ink, dark: brand)); }
             @media print { color: themify((light: paper, dark: paper)); } }`,
        inBoth('<p></p>'),
      );
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, DARK.brand]);
    });

    it('lets the same declaration win in both schemes', async () => {
      await open(
        `.heavier { background-color: green; }
         p { background-color: themify((light: ink, dark: brand)); }
         i { background-color: themify((light: ink, dark: brand)); }
         i { background: green; }
         b { background: red; background-color: themify(paper); }`,
        inBoth('<p class="heavier"></p><i></i><b></b>'),
      );
      assert.deepEqual(await stylesOf('p, i', 'background-color'), Array(4).fill(GREEN));
      assert.deepEqual(await stylesOf('b', 'background-color'), [LIGHT.paper, DARK.paper]);
    });

    it('reads nested plain CSS', async () => {
      await open(
        'p { color: green; & b { color: themify((light: ink, dark: brand)) } color: themify(ink) }',
        inBoth('<p><b></b></p>'),
        { compile: buildCss },
      );
      assert.deepEqual(await stylesOf('p, b'), [LIGHT.ink, LIGHT.ink, DARK.ink, DARK.brand]);
    });

    it('survives minifiers', async () => {
      const compile = (source, options) => {
        const css = buildScss(source, options, { style: 'compressed' });
        return transformSync(css, { loader: 'css', minify: true }).code;
      };
      await open('p { color: themify((light: ink, dark: brand)); }', inBoth('<p></p>'), {
        compile,
      });
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, DARK.brand]);
    });

    it('gives helper classes', async () => {
      await open(
        "@include generateThemeHelpers(('background-color', 'color:a:f'));",
        inBoth('<button class="ink-color brand-color:f paper-background-color">a</button>'),
      );
      assert.deepEqual(await stylesOf('button', 'background-color'), [LIGHT.paper, DARK.paper]);
      await page.focus('.dark button');
      assert.deepEqual(await stylesOf('button'), [LIGHT.ink, DARK.brand]);
    });

    it('replaces colours, one call after another', async () => {
      await open(
        'p { color: themify(ink); fill: themify((light: (brand, 0.5), dark: veil)); }',
        inBoth('<p></p>'),
      );
      await replaceColors({ light: { ink: 'green' } });
      await replaceColors({ light: { brand: '#00f' }, dark: { veil: 'rgb(1 2 3 / 0.2)' } });
      assert.deepEqual(await stylesOf('p'), [GREEN, DARK.ink]);
      assert.deepEqual(await stylesOf('p', 'fill'), ['rgba(0, 0, 255, 0.5)', 'rgba(1, 2, 3, 0.2)']);
      await replaceColors(palette);
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, DARK.ink]);
    });

    it('keeps a dark root dark when a light colour is replaced', async () => {
      await open(':root { color: themify(ink); }', '<html class="dark">');
      await replaceColors({ light: { ink: 'green' } });
      assert.equal(await styleOf('html'), DARK.ink);
    });

    it('follows classPrefix', async () => {
      const classPrefix = 'app-';
      const html = `${inBoth('<p></p>')}<div class="app-dark"><p></p></div>`;
      await open('p { color: themify(ink); }', html, { classPrefix });
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, LIGHT.ink, DARK.ink]);
      await replaceColors({ dark: { ink: 'green' } }, { classPrefix });
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, LIGHT.ink, GREEN]);
    });

    if (!isModern) return;

    it('lets the nearest container decide', async () => {
      await open(
        'p { color: themify((light: ink, dark: brand)); }',
        `<div class="dark"><div class="light">${inBoth('<p></p>')}</div></div>`,
      );
      assert.deepEqual(await stylesOf('p'), [LIGHT.ink, DARK.brand]);
    });

    it('uses the custom properties of the site without createVars', async () => {
      await open(
        `:root { --ink: 0, 128, 0; --brand: 0, 0, 1; }
         p { color: themify((light: ink, dark: brand)); }`,
        inBoth('<p></p>'),
        { createVars: false },
      );
      assert.deepEqual(await stylesOf('p'), [GREEN, 'rgb(0, 0, 1)']);
    });
  });
}
