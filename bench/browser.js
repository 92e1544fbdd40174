import { compare } from './measure.js';

const PAGE = '<!doctype html><script src="/dist/theme-provider.min.js"></script><body>';
export const routes = { '/bench.html': PAGE };

/** Gives every side a page of its own, so that none pays for another's sheets. */
export function pageOpener(browser, origin) {
  return async () => {
    const page = await browser.newPage();
    await page.goto(`${origin}/bench.html`);
    // Calls an export of page.js. A function that it returns is kept for `step`.
    const call = (name, ...args) =>
      page.evaluate(
        async (name, args) => {
          const result = await (await import('/bench/page.js'))[name](...args);
          if (typeof result !== 'function') return result;
          window.step = result;
        },
        name,
        args,
      );
    const step = async (argument) => {
      await page.bringToFront();
      return page.evaluate((value) => window.step(value), argument);
    };
    return { page, call, step };
  };
}

async function onLargePage(open, change, contenders) {
  const sides = {};
  const pages = [];
  for (const contender of contenders) {
    const { page, call, step } = await open();
    await call('largePage', contender, change);
    sides[contender] = step;
    pages.push(page);
  }
  const times = await compare(sides, { rounds: 21, warmUp: 4 });
  for (const page of pages) await page.close();
  return times;
}

const mounting =
  (open, ...args) =>
  async () => {
    const { page, call } = await open();
    const time = await call('mount', ...args);
    await page.close();
    return time;
  };

const mountEach = (open, themeCount) =>
  compare(
    Object.fromEntries(
      ['ours', 'baseline', 'floor'].map((name) => [name, mounting(open, name, 1000, themeCount)]),
    ),
    { rounds: 5, warmUp: 0 },
  );

export const browserCases = {
  switch: async (open) => ({
    name: 'Switch back to a used theme',
    times: await onLargePage(open, 'switch', ['ours', 'baseline', 'customProperties']),
    targets: { baseline: 2, customProperties: 1 },
  }),
  token: async (open) => ({
    name: 'Change one token',
    times: await onLargePage(open, 'token', ['ours', 'baseline']),
    targets: { baseline: 1.5 },
  }),
  mount: async (open) => ({
    name: 'Mount 1,000 providers with one theme',
    times: await mountEach(open, 1),
    targets: { baseline: 10 },
  }),
  themes: async (open) => ({
    name: 'Mount 1,000 providers with 1,000 themes',
    times: await mountEach(open, 1000),
    targets: { baseline: 2 },
  }),
};
