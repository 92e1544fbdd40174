import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { renderTheme } from 'theme-provider-element/server';
import { perImport } from './builds.js';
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
  // A server keeps its CSS in one string, whose hash the engine then remembers.
  const texts = [];
  const textOf = (round) =>
    (texts[round] ??= Buffer.from(`${BOOTSTRAP}.round-${round}{top:0}`).toString());
  const timesOf =
    (seedOf) =>
    ({ renderTheme }) =>
    (round) => {
      const [css, seed] = [textOf(round), seedOf(round)];
      return timed(() => {
        const { html } = renderTheme({ css, theme: themeOf(seed), onError });
        check(html.includes(hex(seed)), 'no token');
      });
    };
  const first = await perImport(
    'first',
    'server',
    timesOf((round) => round),
  );
  const again = await perImport(
    'again',
    'server',
    timesOf((round) => round + 1000),
  );
  const times = await compare(Object.fromEntries([...first, ...again]), { rounds: 31, warmUp: 10 });
  return {
    name: 'renderTheme on Bootstrap: the first call, and a new theme',
    times,
    base: 'first',
  };
}
