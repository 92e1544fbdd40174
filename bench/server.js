import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { renderTheme } from 'theme-provider-element/server';
import { check, compare, hex, range, timed } from './measure.js';

const BOOTSTRAP = readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css', 'utf8');
const themeOf = (seed) => ({ 'bs-body-color': hex(seed), 'bs-border-radius': `${seed}px` });
const onError = () => {};

export const SIZE_CASES = {
  '100 themed rules, light and dark, storageKey': {
    css: range(100, (n) => `.c${n}{padding:1px;color:var(--ink)}`).join(''),
    themes: { light: { ink: '#111111' }, dark: { ink: '#eeeeee' } },
    storageKey: 'theme',
  },
  'bootstrap.min.css, two tokens': { css: BOOTSTRAP, theme: themeOf(1), onError },
  'The same with native': { css: BOOTSTRAP, theme: themeOf(1), native: true },
};

export function printServerSizes() {
  for (const [name, options] of Object.entries(SIZE_CASES)) {
    const { css } = renderTheme(options);
    const ratio = (measure) => (measure(css).length / measure(options.css).length).toFixed(2);
    console.log(
      `  Server CSS over its input, ${name}: ${ratio(String)}; gzipped ${ratio(gzipSync)}`,
    );
  }
}

export async function renderAgain() {
  const textOf = (round) => Buffer.from(`${BOOTSTRAP}.round-${round}{top:0}`).toString();
  let css;
  const render = (seed) =>
    timed(() => {
      const { html } = renderTheme({ css, theme: themeOf(seed), onError });
      check(html.includes(hex(seed)), 'no token');
    });
  const first = (round) => ((css = textOf(round)), render(round));
  const times = await compare(
    { first, again: (round) => render(round + 1000) },
    { rounds: 31, warmUp: 10 },
  );
  return {
    name: 'renderTheme on Bootstrap: the first call, and a new theme',
    times,
    base: 'first',
  };
}
