// Does with a sample what a reader would: saves it, bundles it, serves it and opens it.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { after, afterEach } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { startServer } from '../../demo/static-server.js';
import { launchChromium } from '../support/browsers.js';
import { promisedLogs } from './samples.js';

/** A project that has installed the packed package. Without one, the clone stands in for it. */
export const INSTALLED_IN = process.env.DOCS_PROJECT;
export const PROJECT = INSTALLED_IN ?? process.cwd();

const DIST = 'node_modules/theme-provider-element/dist';
export const SCRIPT_TAG = `<script src="${DIST}/theme-provider.min.js"></script>`;
export const readDist = (file) =>
  readFileSync(join(PROJECT, INSTALLED_IN ? DIST : 'dist', file), 'utf8');

const scripts = Object.fromEntries(
  [
    'theme-provider.min.js',
    'theme-provider.full.min.js',
    'theme-choice.min.js',
    'theme-editor.min.js',
  ].map((file) => [`/${DIST}/${file}`, readDist(file)]),
);

const browser = await launchChromium();
const cleanups = [];
export const onCleanup = (cleanup) => cleanups.push(cleanup);
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});
after(() => browser.close());

/** Marks a check that needs the network, or other tools. `npm run test:install` runs those. */
export const whenInstalled = (check) => Object.assign(check, { needsInstall: true });

export const shell = (commands, cwd = PROJECT) => {
  for (const command of commands.trim().split('\n')) execSync(command, { cwd, stdio: 'pipe' });
};

export function save(files, folder = PROJECT) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function newFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'docs-'));
  onCleanup(() => rmSync(folder, { recursive: true }));
  return folder;
}

const compileVue = (text, id) =>
  compileScript(parse(text).descriptor, { id, inlineTemplate: true }).content;

/** Bundles code that may import these `files` by name, and the project's packages. */
export async function bundle(contents, files = {}, options = {}) {
  const samples = {
    name: 'samples',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\.\// }, ({ path, resolveDir }) =>
        resolveDir === PROJECT && path.slice(2) in files
          ? { path: path.slice(2), namespace: 'sample' }
          : undefined,
      );
      onLoad({ filter: /./, namespace: 'sample' }, ({ path }) => ({
        contents: path.endsWith('.vue') ? compileVue(files[path], path) : files[path],
        loader: path.endsWith('.json') ? 'json' : 'jsx',
        resolveDir: PROJECT,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PROJECT, loader: 'jsx' },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'error',
    plugins: [samples],
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });
  return outputFiles[0].text;
}

const WITH_REQUIRE = `import { createRequire as requireFor } from 'node:module';
  const require = requireFor(import.meta.url);`;

/** Saves code as a module that Node can run anywhere, and gives its path. */
export async function saveForNode(code, files, options) {
  const folder = newFolder();
  const forNode = { platform: 'node', banner: { js: WITH_REQUIRE }, ...options };
  save({ 'sample.mjs': await bundle(code, files, forNode) }, folder);
  return join(folder, 'sample.mjs');
}

export const importInNode = async (...sample) =>
  import(pathToFileURL(await saveForNode(...sample)));

/** Serves the package's scripts, the project's folder, and `files`, which can be added to later. */
export async function serve(files = {}, folder = PROJECT) {
  const routes = Object.assign(Object.create(files), scripts, { '/favicon.ico': '' });
  const server = await startServer({ routes, folder: relative('.', folder) || '.' });
  onCleanup(() => server.close());
  return server.origin;
}

/** Runs in the page, and names what a sample has that does nothing. */
function findDeadParts() {
  const all = (tag) => [...document.querySelectorAll(`${tag}:defined`)];
  return [
    ...all('theme-provider').flatMap(({ missing }) => missing.map((name) => `No token ${name}`)),
    ...all('theme-switcher').flatMap((each) => (each.offsetWidth ? [] : 'A hidden switcher')),
  ];
}

const faultFinders = [];
afterEach(() => void faultFinders.splice(0));

/** What a reader would find wrong on the pages that a check has opened, whatever it looked at. */
export const faultsSeen = async () =>
  (await Promise.all(faultFinders.map((find) => find()))).flat();

/**
 * Opens an address as a visitor with nothing stored. `logs` has the console, and uncaught errors.
 * `intended` is a pattern for the faults that the sample shows on purpose.
 */
export async function visit(url, visitor = {}) {
  const { scheme = 'light', stored = {}, cookies = {}, waitUntil, intended } = visitor;
  const context = await browser.createBrowserContext();
  onCleanup(() => context.close());
  for (const [name, value] of Object.entries(cookies))
    await context.setCookie({ name, value, domain: new URL(url).hostname });
  const page = await context.newPage();
  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  page.on('pageerror', (error) => logs.push(error.message));
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  faultFinders.push(async () => {
    const deadParts = page.isClosed() ? [] : await page.evaluate(findDeadParts);
    const warnings = logs.filter((line) => line.startsWith('ThemeError'));
    return [...errors, ...warnings, ...deadParts].filter((fault) => !intended?.test(fault));
  });
  async function prefer(value) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    // A page hears of the change with its next frame.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }
  await prefer(scheme);
  await page.evaluateOnNewDocument((items) => {
    if (location.protocol === 'about:') return;
    for (const key in items) localStorage[key] ??= items[key];
  }, stored);
  await page.goto(url, { waitUntil });

  const settled = () =>
    page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await Promise.all([...document.querySelectorAll('theme-provider')].map(({ ready }) => ready));
    });
  /** A computed value for each element that matches. */
  async function styles(selector, name) {
    await settled();
    const read = (elements, name) => elements.map((each) => getComputedStyle(each)[name]);
    return page.$$eval(selector, read, name);
  }
  async function attribute(selector, name) {
    await settled();
    return page.$eval(selector, (element, name) => element.getAttribute(name), name);
  }
  const style = async (selector, name) => (await styles(selector, name))[0];
  return { page, logs, prefer, settled, style, styles, attribute };
}

export async function open(html, { files, ...visitor } = {}) {
  const whole = html.startsWith('<!doctype') ? html : `<!doctype html><body>${html}`;
  return visit(`${await serve({ '/': whole, ...files })}/`, visitor);
}

/** Opens markup that leaves the script tag to an earlier sample. */
export const openPart = (html, options) => open(SCRIPT_TAG + html, options);

const PLAIN_PAGE = '<theme-provider theme="light"><a></a><button></button></theme-provider>';

/** Runs a module on a page, and checks that it logs what its comments promise, and nothing else. */
export async function run(code, { html = PLAIN_PAGE, modules, files, ...visitor } = {}) {
  const script = await bundle(`${code}\n;window.hasRun = true`, modules);
  const opened = await open(`${html}<script type="module" src="sample.js"></script>`, {
    files: { '/sample.js': script, ...files },
    ...visitor,
  });
  await opened.page.waitForFunction('window.hasRun').catch(() => assert.fail(opened.logs.join()));
  await opened.settled();
  assert.deepEqual(opened.logs, promisedLogs(code));
  return opened;
}

/** Renders `jsx` with React, after `code`. */
export const render = (code, jsx, options) =>
  run(
    `${code}
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    window.root = createRoot(document.querySelector('main'));
    flushSync(() => root.render(${jsx}));`,
    { html: '<main></main>', ...options },
  );

/** The check for a sample that only logs. */
export async function logsAsPromised(code) {
  assert.notDeepEqual(promisedLogs(code), []);
  await run(code);
}

/** Gives the check for a sample that styles the matching elements, and causes no warning. */
export const expectStyles =
  (opener, selector, name, ...values) =>
  async (sample) => {
    const { styles, logs } = await opener(sample);
    assert.deepEqual(await styles(selector, name), values);
    assert.deepEqual(logs, promisedLogs(sample));
  };
