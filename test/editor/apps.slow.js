// The editor as apps use it: in a form that a server answers, in React and in Vue.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { build } from 'esbuild';
import { createThemes } from 'theme-provider-element/brand';
import { brandSchema, checkTheme } from 'theme-provider-element/schema';
import { renderTheme } from 'theme-provider-element/server';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';
import { bundle } from '../support/bundle.js';

const browser = await launchChromium();
after(() => browser.close());

async function open(t, routes) {
  const server = await startServer({ routes: { '/favicon.ico': '', ...routes } });
  const page = await browser.newPage();
  t.after(() => Promise.all([page.close(), server.close()]));
  const logs = [];
  page.on('console', (message) => /warn|error/.test(message.type()) && logs.push(message.text()));
  page.on('pageerror', (error) => logs.push(error.message));
  await page.goto(server.origin);
  return { page, logs };
}

async function openApp(t, contents, options) {
  const stdin = {
    contents: `import 'theme-provider-element/editor';${contents}`,
    loader: 'jsx',
    resolveDir: '.',
  };
  return open(t, {
    '/': '<!doctype html><main></main><script type="module" src="app.js"></script>',
    '/app.js': await bundle(import.meta.url, { entryPoints: undefined, stdin, ...options }),
  });
}

async function type(page, name, typed, key = 'Tab') {
  const field = await page.waitForSelector(`theme-editor >>> [type=text][name=${name}]`, {
    visible: true,
  });
  await field.click({ count: 3 });
  await field.type(typed);
  await page.keyboard.press(key);
}

const styleOf = (page, name) => page.$eval('a', (link, name) => getComputedStyle(link)[name], name);
const outputIs = (page, wanted) =>
  page.waitForFunction((each) => document.querySelector('output').textContent === each, {}, wanted);

const CSS = 'a { color: var(--primary); border-radius: var(--radius) }';

test('a server checks the posted value, and serves the look of the preview', async (t) => {
  const { page, logs } = await open(t, {
    '/': `<!doctype html><script src="/dist/theme-editor.min.js"></script>
      <form method="post" action="/save"><theme-editor name="look" for="p"></theme-editor></form>
      <theme-provider id="p" css="${CSS}"><a></a></theme-provider>
      <script src="/dist/theme-provider.min.js"></script>`,
    async '/save'(request, response) {
      const posted = new URLSearchParams(await text(request)).get('look');
      const { tokens, problems } = checkTheme(posted, brandSchema);
      const { css } = renderTheme({
        themes: createThemes(tokens),
        css: CSS,
        standalone: true,
        global: true,
      });
      response.writeHead(problems.length ? 400 : 200, { 'content-type': 'text/html' });
      response.end(`<!doctype html><style>${css}</style><a></a>`);
    },
  });
  await type(page, 'brand', 'FFCC00');
  const previewed = await styleOf(page, 'color');
  assert.equal(previewed, 'rgb(182, 141, 0)');
  const [response] = await Promise.all([
    page.waitForNavigation(),
    type(page, 'radius', '3 px', 'Enter'),
  ]);
  assert.deepEqual(
    [response.status(), await styleOf(page, 'color'), await styleOf(page, 'borderRadius'), logs],
    [200, previewed, '3px', []],
  );
  await page.goBack();
  await page.waitForFunction(() => document.querySelector('theme-editor').value.radius === '3px');
  assert.equal(await styleOf(page, 'color'), previewed);
});

/** Edits, submits with Enter and undoes, in an app that shows its state in an `<output>`. */
async function useApp({ page, logs }) {
  await type(page, 'brand', 'teal');
  await outputIs(page, 'teal 8px');
  assert.equal(await styleOf(page, 'color'), 'rgb(0, 128, 128)');
  await type(page, 'radius', '3px', 'Enter');
  assert.equal(await (await page.waitForFunction('window.saved')).jsonValue(), '3px');
  await page.click('theme-editor >>> [part~=undo]');
  await outputIs(page, 'teal 8px');
  assert.deepEqual(
    logs.filter((log) => !log.includes('Lit is in dev mode')),
    [],
  );
}

const reactApp = (props) => `
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createThemes } from 'theme-provider-element/brand';
  import { ThemeProvider } from 'theme-provider-element/react';
  import { brandSchema } from 'theme-provider-element/schema';
  function App() {
    const [look, setLook] = useState({ brand: 'navy' });
    const save = (event) => { event.preventDefault(); window.saved = look.radius; };
    return <>
      <form id="form" onSubmit={save} />
      <theme-editor form="form" name="look" for="p" ${props} onInput={(event) => setLook(event.currentTarget.value)} />
      <ThemeProvider id="p" css="${CSS}"><a /></ThemeProvider>
      <output>{look.brand} {look.radius}</output>
    </>;
  }
  createRoot(document.querySelector('main')).render(<App />);`;

test('React 19 controls it, with new objects in each render', async (t) => {
  const props =
    'value={{ ...look }} schema={{ ...brandSchema }} preset={(each) => ({ themes: createThemes(each) })}';
  await useApp(await openApp(t, reactApp(props)));
});

test('React 18 controls it through JSON', async (t) => {
  const alias = { react: 'react18', 'react-dom': 'react-dom18' };
  await useApp(await openApp(t, reactApp('value={JSON.stringify(look)}'), { alias }));
});

test('Vue controls it with v-model', async (t) => {
  const app = `
    import { createApp, ref } from 'vue';
    import { ThemeProvider } from 'theme-provider-element/vue';
    const look = ref({ brand: 'navy' });
    const app = createApp({
      components: { ThemeProvider },
      setup: () => ({ look, save: () => (window.saved = look.value.radius) }),
      template: \`<form @submit.prevent="save"><theme-editor v-model="look" name="look" for="p" /></form>
        <ThemeProvider id="p" css="${CSS}"><a /></ThemeProvider>
        <output>{{ look.brand }} {{ look.radius }}</output>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag === 'theme-editor';
    app.mount('main');`;
  await useApp(await openApp(t, app, { alias: { vue: 'vue/dist/vue.esm-bundler.js' } }));
});

async function filesIn(contents) {
  const stdin = { contents, resolveDir: '.' };
  const { metafile } = await build({ stdin, bundle: true, write: false, metafile: true });
  return Object.keys(Object.values(metafile.outputs)[0].inputs);
}

test("an app has one copy of Lit's element, and the editor and the provider bring only themselves", async () => {
  const [provider, editor] = [
    "import 'theme-provider-element';",
    "import 'theme-provider-element/editor';",
  ];
  const matching = async (contents, pattern) =>
    (await filesIn(contents)).filter((file) => pattern.test(file));
  assert.equal((await matching(provider + editor, /\/reactive-element\.js$/)).length, 1);
  assert.deepEqual(await matching(provider, /lit-html|dist\/editor\//), []);
  assert.deepEqual(await matching(editor, /-element\.js$(?<=theme-.*)/), [
    'dist/editor/theme-editor-element.js',
  ]);
});
