import { readFileSync } from 'node:fs';
import { renderTheme } from 'theme-provider-element/server';
import { perBuild } from './builds.js';
import { compare } from './measure.js';
import { compareInReact } from './react/compare.js';
import { BOOTSTRAP_FILE, bootstrapTheme, stylesheet, theme } from './workloads.js';

export const routes = { '/bench.html': '<!doctype html><body>' };

const SHARED_SHEETS = {
  widget: { css: stylesheet(20, 20), theme: theme(20, 0) },
  bootstrap: { css: readFileSync(BOOTSTRAP_FILE, 'utf8'), theme: bootstrapTheme(0) },
};
for (const [name, inputs] of Object.entries(SHARED_SHEETS)) {
  const options = { ...inputs, standalone: true, selector: '.host', native: true };
  routes[`/compiled/${name}.css`] = renderTheme(options).css;
  routes[`/compiledIsolated/${name}.css`] = renderTheme({ ...options, isolate: true }).css;
}

/** Gives every side a page of its own, so that none pays for another's sheets. */
export function pageOpener(browser, origin) {
  return async (dist = 'dist') => {
    const page = await browser.newPage();
    await page.goto(`${origin}/bench.html`);
    await page.addScriptTag({ url: `/${dist}/theme-provider.min.js` });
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
  for (const [name, [dist, ...args]] of calls) {
    const { page, call, step } = await open(dist);
    await call(...args);
    sides[name] = step;
    pages.push(page);
  }
  const times = await compare(sides, { rounds: 61, warmUp: 4 });
  for (const page of pages) await page.close();
  return times;
}

async function onFreshPage(open, dist, ...args) {
  const { page, call } = await open(dist);
  const result = await call(...args);
  await page.close();
  return result;
}

/** The floor is the same in every build, and only this build compiles sheets ahead. */
const sidesOf = (contender, name, sideFor) =>
  /^(floor|compiled)/.test(contender) ? [[name, sideFor('dist')]] : perBuild(name, sideFor);

function compareMounts(open, contenders, name, ...args) {
  const sides = contenders.flatMap((each) =>
    sidesOf(each, each, (dist) => () => onFreshPage(open, dist, name, each, ...args)),
  );
  return compare(Object.fromEntries(sides), { rounds: 15, warmUp: 1 });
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
  async *tenants(open) {
    const sides = ['compiled', 'floor', 'compiledIsolated'];
    const widgets = await compareMounts(open, sides, 'mount', 1000, 1000);
    yield { name: 'Mount 1,000 tenants of one compiled sheet', times: widgets, base: 'floor' };
    const cards = await compareMounts(open, sides, 'mountBootstrap', 50);
    yield { name: 'Mount 50 tenants of compiled Bootstrap', times: cards, base: 'floor' };
  },
  async *switch(open) {
    const times = await compareSteps(
      open,
      ['ours', 'floor'].flatMap((each) => sidesOf(each, each, (dist) => [dist, 'largePage', each])),
    );
    yield { name: 'Switch back to a used theme', times, base: 'floor' };
  },
  async *axis(open) {
    const calls = ['byAxis', 'byName'].map((each) => [each, ['dist', 'largePage', each]]);
    const times = await compareSteps(open, calls);
    yield { name: 'Switch an axis, and a named theme', times, base: 'byName' };
  },
  async *change(open) {
    for (const contender of ['ours', 'native', 'floor']) {
      const calls = [100, 1000].flatMap((count) =>
        sidesOf(contender, `among ${count}`, (dist) => [dist, 'changeOne', contender, count]),
      );
      const times = await compareSteps(open, calls);
      yield {
        name: `Change one provider's theme, ten times: ${contender}`,
        times,
        base: 'among 100',
      };
    }
  },
  react: (_, browser) => compareInReact(browser),
};
