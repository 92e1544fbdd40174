import { buildSync } from 'esbuild';
import { perBuild } from './builds.js';
import { compare, rgb } from './measure.js';
import { elements, stylesheet, theme } from './workloads.js';

const [CSS, TOKENS, CONTENT] = [stylesheet(20, 20), theme(20, 1), elements(20, 20)];
const PAGE = `<!doctype html><theme-provider theme='${JSON.stringify(TOKENS)}'>
  <style type="text/theme">${CSS}</style>${CONTENT}</theme-provider>`;

const declarations = Object.entries(TOKENS).map(([name, value]) => `--${name}:${value};`);
const FLOOR = `document.head.appendChild(document.createElement('style')).textContent =
  ${JSON.stringify(`theme-provider{display:block;${declarations.join('')}}${CSS}`)}`;

const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;

/** Runs in the page. The script is inline, so the time has its compiling and no download. */
async function timeToThemedFrame(textContent, expected) {
  const nextFrame = () =>
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const last = document.querySelector('.c19');
  await nextFrame();
  const start = performance.now();
  document.head.append(Object.assign(document.createElement('script'), { textContent }));
  for (let frames = 0; frames < 100; frames++) {
    await nextFrame();
    if (getComputedStyle(last).color === expected) return performance.now() - start;
  }
  throw new Error('Wrong result: no frame was themed');
}

/** One provider, in a context that has compiled nothing yet. Only Chromium can slow its CPU. */
export async function firstFrame(browser) {
  const cold = (script) => async () => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.setContent(PAGE);
    await page.emulateCPUThrottling(4);
    const time = await page.evaluate(timeToThemedFrame, script, rgb(39));
    await context.close();
    return time;
  };
  const lite = `import { ThemeProviderElement } from './dist/entries/lite.js';
    ThemeProviderElement.define();`;
  const sides = Object.fromEntries([
    ...perBuild('main entry', (dist) => cold(bundled(`import './${dist}/entries/index.js'`))),
    ['/lite', cold(bundled(lite))],
    ['floor', cold(FLOOR)],
  ]);
  const times = await compare(sides, { rounds: 21, warmUp: 1 });
  return { name: 'To the first themed frame, CPU slowed four times', times, base: 'floor' };
}
