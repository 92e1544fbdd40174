import { compare } from './measure.js';
import { compareInReact } from './react/compare.js';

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

/** Sets each side up on a page of its own with a call, and then times its steps in turn. */
async function compareSteps(open, calls) {
  const sides = {};
  const pages = [];
  for (const [name, args] of Object.entries(calls)) {
    const { page, call, step } = await open();
    await call(...args);
    sides[name] = step;
    pages.push(page);
  }
  const times = await compare(sides, { rounds: 21, warmUp: 4 });
  for (const page of pages) await page.close();
  return times;
}

async function onFreshPage(open, ...args) {
  const { page, call } = await open();
  const result = await call(...args);
  await page.close();
  return result;
}

function compareMounts(open, contenders, name, ...args) {
  const sides = contenders.map((each) => [each, () => onFreshPage(open, name, each, ...args)]);
  return compare(Object.fromEntries(sides), { rounds: 9, warmUp: 1 });
}

/** Each yields `{ name, times, base }`. A ratio is a side's time over that of `base`. */
export const browserCases = {
  async *mount(open) {
    const times = await compareMounts(open, ['ours', 'floor', 'isolated'], 'mount', 1000, 1);
    yield { name: 'Mount 1,000 providers, one theme', times, base: 'floor' };
    yield {
      name: 'The cost of isolate',
      times: { ours: times.ours, isolated: times.isolated },
      base: 'ours',
    };
  },
  async *themes(open) {
    const times = await compareMounts(open, ['ours', 'floor', 'native'], 'mount', 1000, 1000);
    yield { name: 'Mount 1,000 providers, 1,000 themes', times, base: 'floor' };
  },
  async *bootstrap(open) {
    const times = await compareMounts(open, ['native', 'floor'], 'mountBootstrap', 50);
    yield { name: 'Mount 50 providers of Bootstrap, 50 themes', times, base: 'floor' };
  },
  async *switch(open) {
    const times = await compareSteps(open, {
      ours: ['largePage', 'ours'],
      floor: ['largePage', 'floor'],
    });
    yield { name: 'Switch back to a used theme', times, base: 'floor' };
  },
  async *change(open) {
    for (const contender of ['ours', 'native', 'floor']) {
      const calls = [100, 1000].map((count) => [`among ${count}`, ['changeOne', contender, count]]);
      const times = await compareSteps(open, Object.fromEntries(calls));
      yield {
        name: `Change one provider's theme, ten times: ${contender}`,
        times,
        base: 'among 100',
      };
    }
  },
  react: (_, browser) => compareInReact(browser),
};
