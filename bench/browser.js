import { buildSync } from 'esbuild';
import { compare, median } from './measure.js';

const PAGE = '<!doctype html><script src="/dist/theme-provider.min.js"></script><body>';
const [{ text: reactPeers }] = buildSync({
  entryPoints: ['bench/react-peers.js'],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
}).outputFiles;

export const routes = {
  '/bench.html': PAGE,
  '/react.html': '<!doctype html><body>',
  '/react-peers.js': reactPeers,
};

/** Gives every side a page of its own, so that none pays for another's sheets. */
export function pageOpener(browser, origin) {
  return async (module = '/bench/page.js') => {
    const page = await browser.newPage();
    // The React bundle has its own copy of the package.
    await page.goto(`${origin}/${module === '/react-peers.js' ? 'react' : 'bench'}.html`);
    // Calls an export of the module. A function that it returns is kept for `step`.
    const call = (name, ...args) =>
      page.evaluate(
        async (module, name, args) => {
          const result = await (await import(module))[name](...args);
          if (typeof result !== 'function') return result;
          window.step = result;
        },
        module,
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

async function onFreshPage(open, module, ...args) {
  const { page, call } = await open(module);
  const result = await call(...args);
  await page.close();
  return result;
}

function compareMounts(open, contenders, name, ...args) {
  const sides = contenders.map((each) => [
    each,
    () => onFreshPage(open, undefined, name, each, ...args),
  ]);
  return compare(Object.fromEntries(sides), { rounds: 9, warmUp: 1 });
}

async function* compareInReact(open, themeCount) {
  const results = {
    ours: [],
    'our tag': [],
    'styled-components': [],
    'Fluent UI': [],
    'React alone': [],
  };
  for (let round = 0; round < 9; round++) {
    for (const [name, list] of Object.entries(results))
      list.push(
        await onFreshPage(open, '/react-peers.js', 'mountAndSwitch', name, 200, themeCount),
      );
  }
  for (const step of ['mount', 'switch']) {
    const medians = Object.entries(results).map(([name, list]) => [
      name,
      median(list.map((times) => times[step])),
    ]);
    yield {
      name: `In React, ${step} 200 widgets of ${themeCount} themes`,
      times: Object.fromEntries(medians),
      base: 'ours',
    };
  }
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
  async *react(open) {
    for (const themeCount of [1, 200]) yield* compareInReact(open, themeCount);
  },
};
