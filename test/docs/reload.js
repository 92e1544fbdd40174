// Shows what a visitor who chose dark sees, frame by frame, while a page loads over a slow line.
import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { serve, visit } from './reader.js';

const TYPES = { js: 'text/javascript', css: 'text/css', json: 'application/json' };

/** The browser may paint whenever it waits, so the page stops for a while after each of its tags. */
const tagByTag = (html) => async (request, response) => {
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
  for (const piece of html.split(/(?<=>)(?=\s*<)/)) {
    response.write(piece);
    await delay(50);
  }
  response.end();
};

const late = (path, text, wait) => async (request, response) => {
  await delay(wait);
  response.writeHead(200, { 'content-type': TYPES[path.split('.').pop()] }).end(text);
};

/** Runs in the page. A browser calls back for each frame that it paints, and for no other. */
function recordFrames() {
  window.backgrounds = [];
  requestAnimationFrame(function record() {
    const styles = [document.documentElement, document.body].flatMap((each) =>
      each ? getComputedStyle(each) : [],
    );
    const painted = styles
      .map(({ backgroundColor }) => backgroundColor)
      .findLast((color) => color !== 'rgba(0, 0, 0, 0)');
    const isDark = painted ? painted.match(/\d+/)[0] < 128 : styles[0]?.colorScheme === 'dark';
    const seen = isDark ? 'dark' : 'light';
    if (window.backgrounds.at(-1) !== seen) window.backgrounds.push(seen);
    requestAnimationFrame(record);
  });
}

/** The page's backgrounds in the order of their frames, such as `['light', 'dark']` for a flash. */
export async function backgroundsOf(html, files = {}, stored = { theme: 'dark' }) {
  const routes = { '/': tagByTag(html) };
  for (const [path, text] of Object.entries(files)) routes[path] = late(path, text, 1000);
  const { page, settled } = await visit('about:blank', { stored });
  await page.evaluateOnNewDocument(recordFrames);
  await page.goto(await serve(routes));
  await settled();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  return page.evaluate('backgrounds');
}

export const expectNoLightFrame = async (...page) =>
  assert.deepEqual(await backgroundsOf(...page), ['dark']);
