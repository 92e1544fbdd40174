import * as contenders from './contenders.js';
import { check, range, rgb, timed } from './measure.js';
import { elements, stylesheet, theme } from './workloads.js';

const layOut = () => document.body.offsetHeight;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const colorOf = (element) => getComputedStyle(element).color;

/** One host with 2,000 rules, 200 tokens and 5,000 elements, beside 5,000 that it must not style. */
export async function largePage(contender, change) {
  const themes = [theme(200, 1), theme(200, 2)];
  const { host, apply } = contenders[contender](stylesheet(2000, 200), themes);
  host.innerHTML = elements(5000, 2000);
  const outside = Object.assign(document.createElement('div'), { innerHTML: elements(5000, 2000) });
  document.body.append(host, outside);
  await apply(themes[1]);
  return async (round) => {
    const isSwitch = change === 'switch';
    const next = isSwitch ? themes[round % 2] : { ...themes[1], t0: theme(1, 900 + round).t0 };
    await nextFrame();
    const time = await timed(async () => {
      await apply(next);
      layOut();
    });
    const seed = isSwitch ? 1 + (round % 2) : 2;
    check(
      colorOf(host.children[2000]) === rgb(isSwitch ? seed * 200 : 900 + round),
      'the first token',
    );
    check(colorOf(host.lastChild) === rgb(seed * 200 + 199), 'the last token');
    check(colorOf(outside.lastChild) === rgb(0), 'the outside');
    return time;
  };
}

/** Mounts hosts of 20 rules, 20 tokens and 20 elements each. Gives the time, and the sheets made. */
export async function mount(contender, count, themeCount) {
  const css = stylesheet(20, 20);
  const content = elements(20, 20);
  const themes = range(count, (n) => theme(20, 1 + (n % themeCount)));
  await nextFrame();
  const time = await timed(async () => {
    const applied = themes.map((each) => {
      const { host, apply } = contenders[contender](css);
      host.innerHTML = content;
      document.body.append(host);
      return apply(each);
    });
    await Promise.all(applied);
    layOut();
  });
  [...document.body.children].forEach((host, n) => {
    check(colorOf(host.lastChild) === rgb((1 + (n % themeCount)) * 20 + 19), `host ${n}`);
  });
  if (contender === 'ours')
    check(document.adoptedStyleSheets.length === themeCount, 'the number of sheets');
  return time;
}

/** Gives a function that changes the theme, or mounts and removes a provider, `count` times. */
export async function churn(kind) {
  const css = stylesheet(20, 20);
  const create = () => {
    const provider = contenders.ours(css);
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
