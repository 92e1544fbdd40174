import { readFile } from 'node:fs/promises';
import { after, afterEach, before } from 'node:test';
import { startServer } from '../../../demo/static-server.js';
import { launchChromium } from '../../support/browsers.js';

export const NONCE = 'c2VydmVy';
export const STRICT_POLICY = `default-src 'none'; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'; img-src data:`;
export const elementCode = await readFile(
  new URL(import.meta.resolve('theme-provider-element/dist/theme-provider.min.js')),
  'utf8',
);

const cleanups = [];
let browser;
before(async () => (browser = await launchChromium()));
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
});
after(() => browser.close());

/** A script, or another file, that the server does not send until `release` is called. */
export function heldScript(code, type = 'text/javascript') {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const route = async (request, response) => {
    await released;
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(code);
  };
  return { route, release };
}

export const documentOf = (body, head = '', rootAttributes = '') =>
  `<!doctype html><html${rootAttributes}><head><link rel="icon" href="data:,">${head}</head><body>${body}</body></html>`;

/** Opens `html` as a visitor with nothing cached, and waits only for it to be parsed. */
export async function visit(
  html,
  { scheme = 'light', stored = {}, hasScripts = true, policy, routes, prepare } = {},
) {
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    ...(policy && { 'content-security-policy': policy }),
  };
  const server = await startServer({
    routes: {
      '/': (request, response) => response.writeHead(200, headers).end(html),
      '/earlier': documentOf(''),
      ...routes,
    },
  });
  const context = await browser.createBrowserContext();
  cleanups.push(
    () => context.close(),
    () => server.close(),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  if (Object.keys(stored).length) {
    await page.goto(`${server.origin}/earlier`);
    await page.evaluate((items) => void Object.assign(localStorage, items), stored);
  }
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (message) => /warn|error/.test(message.type()) && complaints.push(message.text()),
  );
  const emulate = (value) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await emulate(scheme);
  await page.setJavaScriptEnabled(hasScripts);
  if (prepare) await page.evaluateOnNewDocument(prepare);
  await page.goto(server.origin, { waitUntil: 'domcontentloaded' });
  return {
    page,
    complaints,
    emulate,
    styleOf: (selector = '#text', property = 'color') =>
      page.evaluate(
        (wanted, name) => getComputedStyle(document.querySelector(wanted)).getPropertyValue(name),
        selector,
        property,
      ),
    /** Waits until the elements are defined and have applied their themes. */
    takenOver: () =>
      page.evaluate(async () => {
        await customElements.whenDefined('theme-switcher');
        await Promise.all(
          [...document.querySelectorAll('theme-provider')].map(({ ready }) => ready),
        );
      }),
    serverBlockCount: () =>
      page.evaluate(
        () =>
          [...document.styleSheets]
            .flatMap(({ cssRules }) => [...cssRules])
            .filter(({ cssText }) => cssText.includes('data-theme-server')).length,
      ),
  };
}
