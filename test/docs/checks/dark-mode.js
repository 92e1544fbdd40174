import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';
import { CHARCOAL, WHITE } from '../colors.js';
import { bundle, importInNode, open, openPart, render, run } from '../reader.js';
import { backgroundsOf, expectNoLightFrame } from '../reload.js';
import { codeIn, samplesOn } from '../samples.js';

const require = createRequire(import.meta.url);

const PAGE = 'docs/guides/dark-mode.md';
const choose = (code, options) => run(code, { html: '', ...options });
const pageScheme = ({ style }) => style('html', 'colorScheme');

/** The page follows the system, until its button chooses dark for good. */
async function expectDarkMode({ page, attribute, prefer }, button = 'button') {
  for (const scheme of ['dark', 'light']) {
    await prefer(scheme);
    assert.equal(await attribute('html', 'class'), scheme);
  }
  await page.click(button);
  assert.equal(await attribute('html', 'class'), 'dark');
  await page.reload();
  assert.equal(await attribute('html', 'class'), 'dark');
}

/** A bundled app has a light frame, until the guide's plugin for Vite has added its script. */
async function expectPluginToEndFlash(main, modules) {
  const [style] = /<style>[^]*<\/style>/.exec(codeIn(PAGE, 'In plain HTML')[0]);
  const html = `<!doctype html><head>${style}<script type="module" src="main.js"></script></head>
    <body><main><button></button></main></body>`;
  const [options, config] = samplesOn(PAGE).filter(({ file }) => file?.startsWith('demo/vite'));
  const { plugins } = (await importInNode(config.code, { 'options.js': options.code })).default;
  const files = { '/main.js': await bundle(main, modules) };
  assert.deepEqual(await backgroundsOf(html, files), ['light', 'dark']);
  await expectNoLightFrame(plugins[0].transformIndexHtml(html), files);
}

export default {
  [PAGE]: {
    async 'In plain HTML'(html) {
      const opened = await open(html);
      await expectDarkMode(opened, 'button:nth-child(2)');
      assert.equal(await opened.style('html', 'backgroundColor'), CHARCOAL);
      await opened.page.click('button:nth-child(3)');
      assert.equal(await opened.style('html', 'backgroundColor'), WHITE);
      await expectNoLightFrame(html);
    },
    async 'In React'(jsx) {
      await expectDarkMode(await render(jsx, '<App />'));
      await expectPluginToEndFlash(`${jsx} import { createRoot } from 'react-dom/client';
        createRoot(document.querySelector('main')).render(<App />)`);
    },
    async 'In Vue'(app, button) {
      const main =
        "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('main')";
      const modules = { 'App.vue': app, 'ThemeButton.vue': button };
      await expectDarkMode(await run(main, { html: '<main></main>', modules }));
      await expectPluginToEndFlash(main, modules);
    },
    async 'In any other app'(js) {
      const opened = await run(js, { html: '<button></button>' });
      await expectDarkMode(opened);
      assert.equal(await opened.page.$eval('button', ({ textContent }) => textContent), 'dark');
      await expectPluginToEndFlash(js);
    },
    async 'With tokens and a ready-made switcher'(html) {
      const { page, style } = await open(html);
      assert.equal(await style('html', 'backgroundColor'), WHITE);
      await page.click('theme-switcher');
      await page.reload();
      assert.equal(await style('html', 'backgroundColor'), CHARCOAL);
      await expectNoLightFrame(html);
    },
    async 'Avoid a flash while the element loads its files'(html) {
      const [inline] = codeIn(PAGE, 'With tokens and a ready-made switcher');
      const [json, css] = inline.match(/(?<=type="[\w/]+">)[^<]+/g);
      const files = { '/page.css': css, '/themes.json': json };
      const cloakAlone = html
        .replace(/<script\s+src="[^"]*choice[^]*?<\/script>/, '')
        .replace(/<script>[^]*<\/script>/, '');
      assert.deepEqual(await backgroundsOf(cloakAlone, files), ['light', 'dark']);
      await expectNoLightFrame(html, files);

      const [names] = /data-themes='.*'/.exec(readFileSync(PAGE, 'utf8'));
      const renamed = json
        .replace('"light"', '"day"')
        .replace('"dark"', '"night"')
        .replace('"paper": "#222222"', '"config": { "colorScheme": "dark" }, $&');
      await expectNoLightFrame(
        html.replace('data-storage-key', `${names} $&`),
        { ...files, '/themes.json': renamed },
        { theme: 'night' },
      );

      const { page, style, settled } = await open(html, { files, stored: { theme: 'dark' } });
      const look = async () => [
        await style('html', 'backgroundColor'),
        await style('html', 'colorScheme'),
      ];
      await settled();
      assert.deepEqual(await look(), [CHARCOAL, 'dark']);
      await page.$eval('theme-provider', (provider) => (provider.forcedTheme = 'light'));
      assert.deepEqual(await look(), [WHITE, 'light']);
    },
    async 'Start with a theme of your choice'(js) {
      assert.equal(await pageScheme(await choose(js)), 'dark');
      assert.equal(await pageScheme(await choose(js, { stored: { theme: 'light' } })), 'light');
    },
    async 'Write the attribute that your CSS expects'(js, shoelace, variant) {
      const renamed = await choose(shoelace, { scheme: 'dark' });
      assert.equal(await renamed.attribute('html', 'class'), 'sl-theme-dark');
      const utilities = readFileSync(require.resolve('tailwindcss/utilities.css'), 'utf8');
      const css = (await compile(utilities + variant)).build(['dark:hidden']);
      const html = `<style>${css}</style><p class="dark:hidden"></p>`;
      const { attribute, style } = await choose(js, { html, scheme: 'dark' });
      assert.equal(await attribute('html', 'data-bs-theme'), 'dark');
      assert.equal(await style('p', 'display'), 'none');
      // Outside <html class="dark">, a dark system is not enough.
      const alone = await open(html, { scheme: 'dark' });
      assert.equal(await alone.style('p', 'display'), 'block');
    },
    async 'Offer more than two themes'(js) {
      const { attribute } = await choose(js);
      assert.equal(await attribute('html', 'class'), 'dark');
      assert.equal(await attribute('html', 'data-theme'), 'midnight');
    },
    async 'Keep the choice in a cookie'(js) {
      assert.equal(await pageScheme(await choose(js)), 'dark');
    },
    async 'Keep the choice in your own storage'(js) {
      let respond;
      const saved = new Promise((resolve) => {
        respond = async (request, response) => {
          resolve((await request.toArray()).join(''));
          response.end();
        };
      });
      const code = js.replace('new ThemeChoice', 'window.choice = $&');
      const opened = await choose(code, { files: { '/settings': respond } });
      assert.equal(await pageScheme(opened), 'dark');
      await opened.page.evaluate('choice.setTheme("light")');
      assert.equal(await saved, '{"theme":"light"}');
    },
    async 'Force a theme'(js, jsx) {
      assert.equal(await pageScheme(await choose(js)), 'light');
      const layout = `const layout = (route) => <ThemeProvider storageKey="theme">{route}</ThemeProvider>;
        window.leave = () => flushSync(() => root.render(layout()));`;
      const opened = await render(jsx + layout, 'layout(<Launch />)');
      assert.equal(await pageScheme(opened), 'dark');
      await opened.page.evaluate('leave()');
      assert.equal(await pageScheme(opened), 'light');
      const withElement = await openPart(`<theme-provider global storage-key="theme">
        <theme-provider global contents forced-theme="dark">`);
      assert.equal(await pageScheme(withElement), 'dark');
    },
    async 'Control the transition'(js) {
      const html = '<style>p { transition: color 99s } .dark p { color: #fff }</style><p>Text</p>';
      const painted = "getComputedStyle(document.querySelector('p')).color;";
      assert.equal(await (await choose(painted + js, { html })).style('p', 'color'), WHITE);
    },
    async "Follow another script's dark mode"(js) {
      const { page, attribute } = await choose(js, { scheme: 'dark' });
      assert.equal(await attribute('html', 'class'), 'light');
      await page.evaluate('document.documentElement.dataset.mode = "night"');
      assert.equal(await attribute('html', 'class'), 'dark');
    },
    async 'Print the dark theme'(js) {
      const printing = "dispatchEvent(new Event('beforeprint'))";
      assert.equal(await pageScheme(await choose(js + printing)), 'dark');
      assert.equal(
        await pageScheme(await choose(js.replace('current', 'light') + printing)),
        'light',
      );
    },
    async 'Images that invert'(html) {
      const { style } = await openPart(html);
      assert.match(await style('img', 'filter'), /invert\(1\)/);
    },
  },
};
