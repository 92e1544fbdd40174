import { buildSync } from 'esbuild';
import { startServer } from '../demo/static-server.js';
import { perBuild } from './builds.js';
import { compare, rgb } from './measure.js';
import { elements, stylesheet, theme } from './workloads.js';

const [CSS, TOKENS, CONTENT] = [stylesheet(20, 20), theme(20, 1), elements(20, 20)];
const PAGE = `<!doctype html><link rel="icon" href="data:,">
  <theme-provider theme='${JSON.stringify(TOKENS)}'>
  <style type="text/theme">${CSS}</style>${CONTENT}</theme-provider>`;

const declarations = Object.entries(TOKENS).map(([name, value]) => `--${name}:${value};`);
const FLOOR = `document.head.appendChild(document.createElement('style')).textContent =
  ${JSON.stringify(`theme-provider{display:block;${declarations.join('')}}${CSS}`)}`;

/** The provider of /lite, as an app's bundler would ship it. */
function liteBundle(dist) {
  const contents = `import { ThemeProviderElement } from './${dist}/entries/lite.js';
    ThemeProviderElement.define();`;
  const stdin = { contents, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

/** Runs in the page. The script is a file of its own, as only then can V8 compile it while it loads. */
async function timeToThemedFrame(src, expected) {
  const nextFrame = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const last = document.querySelector('.c19');
  await nextFrame();
  const start = performance.now();
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );
  for (let frames = 0; frames < 100; frames++) {
    await nextFrame();
    if (getComputedStyle(last).color === expected) return performance.now() - start;
  }
  throw new Error('Wrong result: no frame was themed');
}

/** One provider, in a context that has compiled nothing yet. Only Chromium can slow its CPU. */
export async function firstFrame(browser) {
  const routes = { '/': PAGE, '/floor.js': FLOOR };
  const server = await startServer({ routes });
  const cold = (src) => async () => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.goto(server.origin);
    await page.emulateCPUThrottling(4);
    const time = await page.evaluate(timeToThemedFrame, src, rgb(39));
    await context.close();
    return time;
  };
  const sides = Object.fromEntries([
    ...['theme-provider.min.js', 'theme-provider.full.min.js'].flatMap((file) =>
      perBuild(file, (dist) => cold(`/${dist}/${file}`)),
    ),
    ...perBuild('/lite', (dist) => {
      routes[`/${dist}/lite.js`] = liteBundle(dist);
      return cold(`/${dist}/lite.js`);
    }),
    ['floor', cold('/floor.js')],
  ]);
  const times = await compare(sides, { rounds: 21, warmUp: 1 });
  server.close();
  return { name: 'To the first themed frame, CPU slowed four times', times, base: 'floor' };
}
