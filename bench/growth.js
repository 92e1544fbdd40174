import { ThemeStyler } from 'theme-provider-element/core';
import { renderTheme } from 'theme-provider-element/server';
import { largeThemes, MEGABYTE, REWRITING_CSS, withinLimits } from '../test/core/large-inputs.js';
import { renderNested, sums } from '../test/integrations/server/large-inputs.js';
import { check, compare, median, rgb, timed } from './measure.js';
import { stylesheet, theme } from './workloads.js';

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function renderOnce([css, tokens]) {
  const styler = new ThemeStyler({ css, prefix: '.p', onError() {} });
  const output = styler.render(tokens);
  check(output.includes('.p '), 'nothing was scoped');
  return [styler, output];
}

/** The heap that a styler and its output hold on to. */
function retained(input) {
  const before = heapUsed();
  const kept = Array.from({ length: 5 }, () => renderOnce(input));
  return (heapUsed() - before) / kept.length;
}

async function growthOf(name, inputAt, rounds) {
  const [small, large] = [inputAt(1), inputAt(10)];
  const side = (input) => () => {
    globalThis.gc();
    return timed(() => renderOnce(input));
  };
  const times = await compare({ small: side(small), large: side(large) }, { rounds, warmUp: 2 });
  return { name, ...times, memory: rounds > 3 && retained(large) / retained(small) };
}

export async function* growthInNode() {
  yield growthOf(
    'CSS, 2,000 to 20,000 rules',
    (scale) => [stylesheet(2000 * scale, 200), theme(200, 1)],
    15,
  );
  yield growthOf(
    'Tokens, 2,000 to 20,000',
    (scale) => [stylesheet(200, 200), theme(2000 * scale, 1)],
    15,
  );
}

/** Each round has a colour of its own, so that no style comes from a cache. */
export async function* growthOnServer() {
  for (const option of ['isolate', 'native']) {
    for (const [name, themeAt] of Object.entries(largeThemes)) {
      const side = (tokens) => (round) => {
        const theme = { ...tokens, color: rgb(round) };
        globalThis.gc();
        return timed(() => {
          const { css } = renderTheme({ css: REWRITING_CSS, theme, [option]: true });
          check(css.includes(`--color:${theme.color}`), 'no token');
        });
      };
      const sides = { small: side(themeAt(1)), large: side(themeAt(10)) };
      yield {
        name: `renderTheme with ${option}, ${name}`,
        ...(await compare(sides, { rounds: 7, warmUp: 2 })),
      };
    }
  }
}

/** Each round has a rule of its own, so that no template comes from a cache. */
export async function* growthOfSums() {
  const onError = (problem) => check(false, problem.message);
  const rounds = { rounds: 7, warmUp: 3 };
  for (const [name, optionsAt] of Object.entries(sums)) {
    const side = (options) => (round) => {
      const css = `${options.css}.round-${round}{top:0}`;
      globalThis.gc();
      return timed(() => renderTheme({ ...options, css, storageKey: 'theme', onError }));
    };
    const sides = { small: side(optionsAt(1)), large: side(optionsAt(10)) };
    yield { name: `renderTheme, ${name}`, ...(await compare(sides, rounds)) };
  }
  const nested = (depth) => (round) =>
    timed(() => renderNested(renderTheme, depth, `.round-${round}{color:var(--ink)}`));
  yield {
    name: 'renderTheme, 3 to 12 nested storage keys',
    ...(await compare({ small: nested(3), large: nested(12) }, rounds)),
  };
}

export async function* growthNearLimits() {
  for (const [name, [input]] of Object.entries(withinLimits)) {
    yield growthOf(
      `0.8 to 8 MB of ${name}`,
      (scale) => input(Math.floor((0.8 * MEGABYTE * scale) / 32) * 32),
      3,
    );
  }
}

async function pageMetrics(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize: heap, JSEventListeners: listeners } = await page.metrics();
  return { heap, listeners };
}

export async function growthOfProviders(open, contender) {
  const heaps = { 100: [], 1000: [] };
  const side = (count) => async () => {
    const { page, call } = await open();
    const before = await pageMetrics(page);
    const time = await call('mount', contender, count, count);
    heaps[count].push((await pageMetrics(page)).heap - before.heap);
    await page.close();
    return time;
  };
  const times = await compare({ small: side(100), large: side(1000) }, { rounds: 5, warmUp: 0 });
  return {
    name: `Themes on one page, 100 to 1,000: ${contender}`,
    ...times,
    memory: median(heaps[1000]) / median(heaps[100]),
  };
}

export async function* growthOfTheme(open, contender) {
  for (const [name, themeAt] of Object.entries(largeThemes)) {
    const { page, call } = await open();
    const side = (scale) => (round) =>
      call('applyLargeTheme', contender, REWRITING_CSS, themeAt(scale), round);
    const times = await compare({ small: side(1), large: side(10) }, { rounds: 5, warmUp: 1 });
    await page.close();
    yield { name: `One provider, ${contender}, ${name}`, ...times };
  }
}

/** What a page holds after 1,000 turns, and after 10,000 more. */
export async function afterChurn(open, kind) {
  const { page, call, step } = await open();
  await call('churn', kind);
  const before = { sheets: await step(1000), ...(await pageMetrics(page)) };
  const after = { sheets: await step(10_000), ...(await pageMetrics(page)) };
  await page.close();
  return { before, after };
}
