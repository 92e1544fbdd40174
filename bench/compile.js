import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import prefixSelector from 'postcss-prefix-selector';
import { compile, serialize, stringify } from 'stylis';
import { ThemeStyler } from 'theme-provider-element/core';
import { check, compare, hex, timed } from './measure.js';

const BOOTSTRAP = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
const NAMES = [...new Set(BOOTSTRAP.match(/(?<=var\(--)[\w-]+/g))].slice(0, 200);

const themeOf = (round) =>
  Object.fromEntries(NAMES.map((name, index) => [name, hex(round * 200 + index)]));
const unseenText = (round) => Buffer.from(`${BOOTSTRAP}.round-${round}{top:0}`).toString();

/** Times `work` through to flat text, so that no side leaves its string joining for later. */
async function timedCss(work, ...expected) {
  let css;
  const time = await timed(() => (css = work()).charCodeAt(css.length >> 1));
  for (const text of ['.p .btn-primary', ...expected]) check(css.includes(text), `no ${text}`);
  return time;
}

export async function compileAndRender() {
  const reused = new ThemeStyler({ css: BOOTSTRAP, prefix: '.p' });
  const scoping = (scopeText) => (round) => {
    const css = unseenText(round);
    return timedCss(() => scopeText(css, themes[round]), `.p .round-${round}`);
  };
  const themes = Array.from({ length: 100 }, (_, round) => themeOf(round));
  const stylis = scoping((css) => serialize(compile(`.p{${css}}`), stringify));
  const options = { rounds: 61, warmUp: 30 };
  const first = await compare(
    {
      ours: scoping((css, theme) => new ThemeStyler({ css, prefix: '.p' }).render(theme)),
      stylis,
    },
    options,
  );
  const again = await compare(
    {
      ours: (round) => timedCss(() => reused.render(themes[round]), themes[round][NAMES[0]]),
      stylis,
    },
    options,
  );
  const withPostcss = await compare(
    {
      'postcss-prefix-selector': scoping(
        (css) =>
          postcss([prefixSelector({ prefix: '.p' })]).process(css, { from: undefined, map: false })
            .css,
      ),
    },
    { rounds: 15, warmUp: 5 },
  );
  return [
    {
      name: 'Compile and render bootstrap.css',
      times: { ...first, ...withPostcss },
      targets: { stylis: 2 },
    },
    { name: 'Render it with a new theme', times: again, targets: { stylis: 15 } },
  ];
}
