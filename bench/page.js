import * as contenders from './contenders.js';
import { check, range, rgb, timed } from './measure.js';
import {
  BOOTSTRAP_CARD,
  BOOTSTRAP_FILE,
  bootstrapTheme,
  elements,
  stylesheet,
  theme,
} from './workloads.js';

export const layOut = () => document.body.offsetHeight;
export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
export const colorOf = (element) => getComputedStyle(element).color;

/** One host with 2,000 rules, 200 tokens and 5,000 elements, beside 5,000 that it must not style. */
export async function largePage(contender) {
  const themes = [theme(200, 1), theme(200, 2)];
  const { host, apply } = contenders[contender](stylesheet(2000, 200), themes)();
  host.innerHTML = elements(5000, 2000);
  const outside = Object.assign(document.createElement('div'), { innerHTML: elements(5000, 2000) });
  document.body.append(host, outside);
  await apply(themes[1]);
  return async (round) => {
    await nextFrame();
    const time = await timed(async () => {
      await apply(themes[round % 2]);
      layOut();
    });
    check(colorOf(host.lastChild) === rgb((1 + (round % 2)) * 200 + 199), 'the last token');
    check(colorOf(outside.lastChild) === rgb(0), 'the outside');
    return time;
  };
}

async function mountAll(contender, css, content, themes) {
  let hosts;
  await nextFrame();
  const time = await timed(async () => {
    const create = contenders[contender](css);
    hosts = [];
    const applied = themes.map((each) => {
      const made = create();
      hosts.push(made);
      made.host.innerHTML = content;
      document.body.append(made.host);
      return made.apply(each);
    });
    await Promise.all(applied);
    layOut();
  });
  return { time, hosts };
}

const fetchText = async (url) => (await fetch(url)).text();

/** Gives the workload's CSS as compiled for this contender, if it takes it so. */
const compiledFor = async (contender, workload) =>
  contender.startsWith('compiled') ? fetchText(`/${contender}/${workload}.css`) : undefined;

/** Mounts hosts of 20 rules, 20 tokens and 20 elements each. Gives the time. */
export async function mount(contender, count, themeCount) {
  const themes = range(count, (n) => theme(20, 1 + (n % themeCount)));
  const css = (await compiledFor(contender, 'widget')) ?? stylesheet(20, 20);
  const { time, hosts } = await mountAll(contender, css, elements(20, 20), themes);
  hosts.forEach(({ host }, n) => {
    check(colorOf(host.lastChild) === rgb((1 + (n % themeCount)) * 20 + 19), `host ${n}`);
  });
  window.hosts = hosts;
  return time;
}

/** Mounts one host with a long value or many tokens, and removes it. Gives the time. */
export async function applyLargeTheme(contender, css, large, seed) {
  const tokens = { ...large, color: rgb(seed + 1) };
  const { time, hosts } = await mountAll(contender, css, '<p></p>', [tokens]);
  const [{ host }] = hosts;
  check(colorOf(host.firstChild) === tokens.color, 'the token');
  host.remove();
  return time;
}

export async function mountBootstrap(contender, count) {
  const css =
    (await compiledFor(contender, 'bootstrap')) ?? (await fetchText(`/${BOOTSTRAP_FILE}`));
  const { time, hosts } = await mountAll(
    contender,
    css,
    BOOTSTRAP_CARD,
    range(count, bootstrapTheme),
  );
  hosts.forEach(({ host }, n) =>
    check(colorOf(host.querySelector('.card-body')) === rgb(n), `host ${n}`),
  );
  return time;
}

/** Gives a function that times a new theme for each of ten hosts in turn, among `count` that differ. */
export async function changeOne(contender, count) {
  await mount(contender, count, count);
  let seed = count;
  return async () => {
    await nextFrame();
    return timed(async () => {
      for (let turn = 0; turn < 10; turn++) {
        const { host, apply } = window.hosts[++seed % count];
        await apply(theme(20, seed));
        layOut();
        check(colorOf(host.firstChild) === rgb(seed * 20), `theme ${seed}`);
      }
    });
  };
}

/** Gives a function that changes the theme, or mounts and removes a provider, `count` times. */
export async function churn(kind) {
  const make = contenders.ours(stylesheet(20, 20));
  const create = () => {
    const provider = make();
    provider.host.innerHTML = elements(20, 20);
    document.body.append(provider.host);
    return provider;
  };
  const resident = create();
  let seed = 0;
  await resident.apply(theme(20, seed));
  return async (count) => {
    for (let turn = 0; turn < count; turn++) {
      const { host, apply } = kind === 'changes' ? resident : create();
      await apply(theme(20, ++seed));
      check(colorOf(host.firstChild) === rgb(seed * 20), `turn ${turn}`);
      if (host !== resident.host) host.remove();
    }
    await nextFrame();
    return document.adoptedStyleSheets.length;
  };
}
