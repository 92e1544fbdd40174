import assert from 'node:assert/strict';
import { BLACK, WHITE } from '../colors.js';
import { serve, visit } from '../reader.js';

const sendHtml = (response) => response.writeHead(200, { 'content-type': 'text/html' });

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** Serves the two samples on an origin each. `routesFor` can change how they arrive. */
async function openBoth(samples, routesFor = () => ({})) {
  const routes = {};
  const origins = [await serve(routes), await serve(routes)];
  const [pageHtml, frameHtml] = samples.map((html) =>
    html
      .replaceAll('https://app.example.com', origins[0])
      .replaceAll('https://widget.example.net', origins[1]),
  );
  Object.assign(
    routes,
    { '/': pageHtml, '/frame.html': frameHtml },
    routesFor(pageHtml, frameHtml),
  );
  const opened = await visit(`${origins[0]}/`, { stored: { theme: 'dark' }, waitUntil: [] });
  const frame = () => opened.page.waitForFrame((each) => each.url().endsWith('/frame.html'));
  return { ...opened, routes, origins, frame };
}

const PAPER = 'getComputedStyle(document.documentElement).backgroundColor';
const turns = async (frame, color) => (await frame).waitForFunction(`${PAPER} === '${color}'`);

async function followsSwitchesAndReloads(samples) {
  const { page, frame, logs } = await openBoth(samples);
  await turns(frame(), BLACK);
  const loaded = await frame();
  await Promise.all([loaded.waitForNavigation(), loaded.evaluate('location.reload()')]);
  await turns(frame(), BLACK);
  await page.click('theme-switcher');
  await turns(frame(), WHITE);
  assert.deepEqual(logs, []);
}

async function frameLoadsLate(samples) {
  const late = gate();
  const { page, frame } = await openBoth(samples, (_, html) => ({
    '/frame.html': (_, response) => late.then(() => sendHtml(response).end(html)),
  }));
  await page.waitForFunction("document.readyState !== 'loading' && provider.resolvedTheme");
  late.open();
  await turns(frame(), BLACK);
}

async function pageListensLate(samples) {
  const late = gate();
  const { page, frame } = await openBoth(samples, (html) => ({
    async '/'(_, response) {
      const scriptAt = html.indexOf('<script>');
      sendHtml(response).write(html.slice(0, scriptAt));
      await late;
      response.end(html.slice(scriptAt));
    },
  }));
  await turns(frame(), WHITE);
  await (await frame()).waitForFunction("document.readyState === 'complete'");
  const opacity = "getComputedStyle(document.querySelector('iframe')).opacity";
  assert.equal(await page.evaluate(opacity), '0');
  late.open();
  await page.waitForFunction(`${opacity} === '1'`);
  assert.equal(await (await frame()).evaluate(PAPER), BLACK);
}

async function othersAreIgnored(samples) {
  const { page, frame, routes, origins } = await openBoth(samples);
  await turns(frame(), BLACK);
  const widget = await frame();
  await widget.evaluate("window.heard = 0; addEventListener('message', () => heard++)");
  routes['/other.html'] =
    `<script>parent.frames[0].postMessage({ type: 'theme', name: 'light' }, '*')</script>`;
  // A third origin, and then another window of the page's own.
  for (const origin of [await serve(routes), origins[0]]) {
    await page.$eval(
      'body',
      (body, src) => body.append(Object.assign(document.createElement('iframe'), { src })),
      `${origin}/other.html`,
    );
  }
  await page.evaluate("frames[0].postMessage({ type: 'theme', name: 'drak' }, '*')");
  await widget.waitForFunction('heard === 3');
  assert.equal(await widget.evaluate('provider.ready.then(() => provider.forcedTheme)'), 'dark');

  // Another site in the same frame is told nothing, even if it asks.
  routes['/asking.html'] = `<script>
    const heard = [];
    onmessage = ({ data }) => heard.push(data.type);
    parent.postMessage({ type: 'theme-request' }, '*');
  </script>`;
  await page.evaluate("addEventListener('message', () => (window.wasAsked = true))");
  await widget.goto(`${await serve(routes)}/asking.html`);
  await page.waitForFunction('window.wasAsked');
  await page.evaluate("provider.setTheme('light'); frames[0].postMessage({ type: 'last' }, '*')");
  await widget.waitForFunction("heard.includes('last')");
  assert.deepEqual(await widget.evaluate('heard'), ['last']);
}

export default {
  'docs/guides/embedding.md': {
    async 'In the page and in the frame'(page, frame) {
      for (const check of [
        followsSwitchesAndReloads,
        frameLoadsLate,
        pageListensLate,
        othersAreIgnored,
      ])
        await check([page, frame]);
    },
  },
};
