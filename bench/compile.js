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

/**
 * Both libraries return text that the engine has yet to copy into one block. `isRead` times that
 * copy too, which is the same work for both and which any use of the text will cause.
 */
async function timedCss(isRead, work, expected) {
  let css;
  // So that neither side pays for collecting the other's garbage.
  globalThis.gc({ type: 'minor' });
  const time = await timed(() => {
    css = work();
    if (isRead) css.charCodeAt(css.length >> 1);
  });
  for (const text of ['.p .btn-primary', expected]) check(css.includes(text), `no ${text}`);
  return time;
}

export async function* compileAndRender() {
  const reused = new ThemeStyler({ css: BOOTSTRAP, prefix: '.p' });
  const options = { rounds: 61, warmUp: 30 };
  for (const isRead of [false, true]) {
    const scoping = (scopeText) => (round) => {
      const [css, theme] = [unseenText(round), themeOf(round)];
      return timedCss(isRead, () => scopeText(css, theme), `.p .round-${round}`);
    };
    const rendering = (round) => {
      const theme = themeOf(round + Number(isRead) * 1000);
      return timedCss(isRead, () => reused.render(theme), theme[NAMES[0]]);
    };
    const ours = scoping((css, theme) => new ThemeStyler({ css, prefix: '.p' }).render(theme));
    const stylis = scoping((css) => serialize(compile(`.p{${css}}`), stringify));
    const withPostcss = scoping(
      (css) =>
        postcss([prefixSelector({ prefix: '.p' })]).process(css, { from: undefined, map: false })
          .css,
    );
    const ending = isRead ? ', and read the text' : '';
    const times = {
      ...(await compare({ ours, stylis }, options)),
      // Apart, because its garbage outlives a minor collection.
      ...(await compare({ 'postcss-prefix-selector': withPostcss }, { rounds: 15, warmUp: 5 })),
    };
    yield { name: `Compile and render bootstrap.css${ending}`, times, targets: { stylis: 2 } };
    yield {
      name: `Render it with a new theme${ending}`,
      times: await compare({ ours: rendering, stylis }, options),
      targets: { stylis: 15 },
    };
  }
}
