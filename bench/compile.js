import { readFileSync } from 'node:fs';
import { compile, serialize, stringify } from 'stylis';
import { perImport } from './builds.js';
import { check, compare, hex, timed } from './measure.js';

const BOOTSTRAP = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
const NAMES = [...new Set(BOOTSTRAP.match(/(?<=var\(--)[\w-]+/g))].slice(0, 200);

const themeOf = (round) =>
  Object.fromEntries(NAMES.map((name, index) => [name, hex(round * 200 + index)]));
const unseenText = (round) => Buffer.from(`${BOOTSTRAP}.round-${round}{top:0}`).toString();

/** The time includes the engine's copying the text into one block, which any use of it causes. */
const scoping = (scopeText) => async (round) => {
  const [input, theme] = [unseenText(round), themeOf(round)];
  let css;
  // So that neither side pays for collecting the other's garbage.
  globalThis.gc({ type: 'minor' });
  const time = await timed(() => {
    css = scopeText(input, theme);
    css.charCodeAt(css.length >> 1);
  });
  for (const text of ['.p .btn-primary', `.p .round-${round}`])
    check(css.includes(text), `no ${text}`);
  return time;
};

export async function compileAndRender() {
  const ours = await perImport('ours', 'core', ({ ThemeStyler }) =>
    scoping((css, theme) => new ThemeStyler({ css, prefix: '.p' }).render(theme)),
  );
  const stylis = scoping((css) => serialize(compile(`.p{${css}}`), stringify));
  const times = await compare({ ...Object.fromEntries(ours), stylis }, { rounds: 101, warmUp: 30 });
  return { name: 'Compile and render bootstrap.css', times, base: 'stylis' };
}
