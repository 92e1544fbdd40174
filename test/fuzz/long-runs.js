// Long runs show up a pattern that scans them again from each of their characters.
import fc from 'fast-check';
import { createThemes } from '../../src/entries/brand.ts';
import { ThemeError, ThemeStyler } from '../../src/entries/core.ts';
import { expressions } from '../../src/entries/expressions.ts';
import { palette } from '../../src/entries/palette.ts';
import { checkTheme } from '../../src/entries/schema.ts';
import { renderTheme, themeScript } from '../../src/entries/server.ts';
import { themesFromTokens } from '../../src/entries/tokens.ts';
import { REWRITING_CSS } from '../core/large-inputs.js';
import { run } from './inputs.js';

const onError = () => {};

const MODES = [
  {},
  { global: true },
  { native: true },
  { isolate: true },
  { native: true, isolate: true },
  { standalone: true },
  { standalone: true, global: true },
];

const CSS = `${REWRITING_CSS}body{font:1em var(--v)}a{top:var(--v);animation:var(--v);--x:var(--v)}`;

/** The other theme differs, because the server treats what varies apart from what does not. */
const withLight = (light) => ({ light, dark: { v: 'blue' } });
const withAxes = (axes) => ({ themes: withLight({ v: 'red' }), axes });
const withValue = (name, value) =>
  withAxes({ axis: { attribute: 'data-a', values: { first: { v: 'tan' }, [name]: value } } });

/** The options of a provider that has the text in one place. */
const PROVIDERS = {
  "a token's value": (v) => ({ themes: withLight({ v }) }),
  "a token's name": (name) => ({ themes: withLight({ [name]: 'red' }) }),
  "a theme's name": (name) => ({ themes: { [name]: { v: 'red' }, dark: { extends: name } } }),
  'the chosen theme and axes': (text) => ({ theme: text, defaultTheme: text, axes: text }),
  "an axis's name": (name) => ({
    themes: withAxes({ [name]: { values: { a: {}, b: { v: 0 } } } }),
  }),
  "the name of an axis's value": (name) => ({ themes: withValue(name, { v: 0 }) }),
  "a token of an axis's value": (v) => ({ themes: withValue('second', { v }) }),
  "the media of an axis's value": (media) => ({
    themes: withValue('second', { media, vars: { v: 0 } }),
  }),
  "a font's family": (v) => ({ themes: withLight({ vars: { v }, fonts: { [v]: 'data:,' } }) }),
  "a font's address": (url) => ({ themes: withLight({ vars: {}, fonts: { Own: url } }) }),
  'a string in JSON': (v) => ({ themes: JSON.stringify(withLight({ v })) }),
  'malformed JSON': (text) => ({ themes: `{"light":{"v":${text}}}` }),
  'a stylesheet': (css) => ({ css }),
  'a selector': (text) => ({ css: `${text}{top:var(--v)}html{${text}{top:var(--v)}}` }),
  'a declaration': (text) => ({ css: `${CSS}html{font:${text};--${text}:var(--v) ${text}}` }),
  'an at-rule': (text) => ({
    css: ['media', 'container', 'scope', 'layer', 'keyframes']
      .map((name) => `@${name} ${text}{to{top:var(--v)}}`)
      .join(''),
  }),
};

function onServer(given, mode) {
  const choice = { themes: given.themes ?? withLight({ v: 'red' }), storageKey: 'key' };
  const { css } = renderTheme({ css: CSS, ...choice, ...given, ...mode, onError });
  themeScript({ ...choice, standalone: mode.standalone, global: mode.global });
  return css;
}

const SCHEMA = {
  color: '<color>',
  size: { syntax: '<length>+ | auto', max: 24 },
  font: '<font-family>',
  logo: { syntax: '<url>', origins: ['https://a.test'] },
};

const CALLS = `a{/*![toRem(app.v)]*/top:0;/*![url(app.v)]*/--a:0;/*![printf(app.v,1)]*/--b:0;
  /*![mapSvgColors(app.v,'#000|111',red,tan)]*/--c:0;color:themify(v,.5)}`;

/** Each takes the text and a mode. One that writes CSS gives it. */
const PLACES = {
  ...Object.fromEntries(
    Object.entries(PROVIDERS).map(([place, optionsFor]) => [
      place,
      (text, mode) => onServer(optionsFor(text), mode),
    ]),
  ),
  'an argument of a plugin': (v) =>
    new ThemeStyler({ css: CALLS, plugins: [expressions(), palette()], onError }).render({ v }),
  checkTheme(text) {
    const names = [...Object.keys(SCHEMA), text];
    for (const theme of [text, names.map((name) => [name, text])]) checkTheme(theme, SCHEMA);
  },
  createThemes: (brand) => void createThemes({ brand }),
  async 'a token file'(text) {
    const types = ['color', 'dimension', 'fontFamily', 'shadow'];
    const typed = Object.fromEntries(types.map(($type) => [$type, { $type, $value: text }]));
    const files = [text, `:root{--a:${text}}`, { light: { a: text } }, typed];
    for (const file of files) await unlessRefused(() => themesFromTokens(file, { onError }));
  },
};

async function unlessRefused(step) {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
  }
}

export const placedRun = fc.record({
  place: fc.constantFrom(...Object.keys(PLACES)),
  mode: fc.constantFrom(...MODES),
  run,
});

/** Gives the CSS that is written for a run of this length, unless there is none or it is refused. */
export function tryRun({ place, mode, run: [before, unit, after] }, length) {
  const text = before + unit.repeat(length / unit.length) + after;
  return unlessRefused(() => PLACES[place](text, mode));
}
