import { Cache, onePer } from '../../../src/core/cache.js';
import { LIBRARIES } from '../../presets/libraries.js';
import SAMPLE_CSS from '../data/preview.css';
import SAMPLES from '../data/themes.json';

const { brandSchema, checkTheme, createThemes } = window.ThemeProvider;

/** Stands for no library: the sample app, with a stylesheet that the visitor edits. */
export const OWN = 'own';
export const BRAND_SCHEMA = { ...brandSchema, contrast: { syntax: 'high', label: 'Contrast' } };

/**
 * All of a visitor's work, as JSON. A theme is `{ source, name, label, scheme, tokens }`. Its source
 * is a library, a sample or an imported file, and the themes of one source are exported together.
 */
export const FIRST_STATE = {
  library: OWN,
  brand: { brand: '#7c3aed', radius: '8px' },
  selected: `${OWN}/${matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'}`,
  imported: [],
  /** The changed tokens, by the id of their theme. An empty one is unset. */
  edits: {},
  /** The changed stylesheets, by library. */
  sheets: {},
};

export const idOf = ({ source, name }) => `${source}/${name}`;
export const isLibrary = (name) => name === OWN || Object.hasOwn(LIBRARIES, name);
export const originalCss = (library) => (library === OWN ? SAMPLE_CSS : '');
const ownPreset = (brand) => ({ themes: createThemes(brand) });
export const presetOf = (library) => (library === OWN ? ownPreset : window.ThemeProvider[library]);

const SAMPLE_THEMES = Object.entries(SAMPLES.themes).map(([name, { config, vars }]) => ({
  source: name,
  name,
  label: config.label,
  scheme: config.colorScheme,
  tokens: vars,
}));

const brands = new Cache(8);
const brandOf = ({ library, brand }) =>
  brands.obtain(JSON.stringify([library, brand]), () => {
    const { themes, ...inputs } = presetOf(library)(brand);
    const themeFor = ([name, tokens]) => ({
      source: library,
      name,
      label: `Brand ${name}`,
      scheme: name,
      tokens,
    });
    return { inputs, themes: Object.entries(themes).map(themeFor) };
  });

/** The themes as they are without edits. */
export const originalThemes = (state) => [
  ...brandOf(state).themes,
  ...(state.library === OWN ? [...SAMPLE_THEMES, ...state.imported] : []),
];

const NO_EDITS = {};
/** The result is the same object for the same edits, so what is derived from it can be kept. */
const withEdits = onePer((theme) =>
  onePer((edits) => {
    const tokens = new Map(
      Object.entries({ ...theme.tokens, ...edits }).filter(([, value]) => value),
    );
    return { ...theme, id: idOf(theme), tokens, edited: Object.keys(edits) };
  }),
);

/** What a state shows. `family` is the selected theme with the others of its source. */
export const projectOf = onePer((state) => {
  const themes = originalThemes(state).map((each) =>
    withEdits(each)(state.edits[idOf(each)] ?? NO_EDITS),
  );
  const theme = themes.find(({ id }) => id === state.selected) ?? themes[0];
  return {
    ...state,
    themes,
    theme,
    family: themes.filter(({ source }) => source === theme.source),
    css: state.sheets[state.library] ?? originalCss(state.library),
    inputs: brandOf(state).inputs,
  };
});

const holdsTexts = (object) => Object.values(object).every((value) => typeof value === 'string');

/** Whether a state from the storage or from a file can be shown. It may also throw. */
export const isState = (state) =>
  isLibrary(state.library) &&
  !checkTheme(state.brand, BRAND_SCHEMA).problems.length &&
  [state.sheets, ...Object.values(state.edits)].every(holdsTexts) &&
  state.imported.every((each) => holdsTexts([each.source, each.name, each.label])) &&
  state.imported.every(({ tokens }) => holdsTexts(tokens)) &&
  Boolean(projectOf(state));

// Each function below makes an update for `History.change`.

/** Shows the brand on a library, in the scheme that is shown now. */
export const showBrand = (changes) => (state) => ({
  ...changes,
  selected: `${changes.library ?? state.library}/${projectOf(state).theme.scheme ?? 'light'}`,
});

/** Without `css`, the library gets its original stylesheet back. */
export const setCss = (css) => (state) => {
  const sheets = { ...state.sheets, [state.library]: css };
  if (css === undefined) delete sheets[state.library];
  return { sheets };
};

/** Gives a theme exactly these tokens, or else its original ones. */
export const setTokens = (id, tokens) => (state) => {
  const original = originalThemes(state).find((theme) => idOf(theme) === id).tokens;
  // A library needs all of its preset's tokens, so there a missing one gets its value back.
  const unset =
    tokens && state.library === OWN ? Object.keys(original).map((name) => [name, '']) : [];
  const changes = [...new Map([...unset, ...(tokens ?? [])])].filter(
    ([name, value]) => value !== original[name],
  );
  const edits = { ...state.edits, [id]: Object.fromEntries(changes) };
  if (!changes.length) delete edits[id];
  return { edits };
};

/** Changes some tokens of the selected theme. An empty value unsets its token. */
export const editTokens = (changes) => (state) => {
  const { id, tokens } = projectOf(state).theme;
  return setTokens(
    id,
    [...new Map([...tokens, ...changes])].filter(([, value]) => value),
  )(state);
};
