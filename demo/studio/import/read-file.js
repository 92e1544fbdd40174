import { kindOf } from '../../../src/cli/input/file-kind.js';
import { asStrictJson } from '../../../src/cli/input/json.js';
import { parseJson } from '../../../src/themes/json.js';
import { namedTheme, readThemes } from '../../../src/themes/named-themes.js';
import { readExport } from '../export/files.js';
import { resolve } from '../model/check.js';
import { FIELDS, linkNames, misfit } from '../model/fields.js';
import {
  idOf,
  isLibrary,
  isState,
  originalCss,
  originalThemes,
  OWN,
  setCss,
  setTokens,
} from '../model/project.js';
import { loaderOf, mainFile, readText } from './chosen-files.js';

/** Each has a card. */
const MAX_THEMES = 48;
/** A provider takes these for the system's choice, for no choice, or for JSON. */
const RESERVED_NAME = /^(system)?$|^\s*[{[]/;
/** Older shadcn themes look like plain ones, but only the token readers make colours of these. */
const CHANNELS = /"(primary|background)"\s*:\s*"[\d.]+ [\d.]+% [\d.]+%"/;

/** A file's themes as a provider reads them, without loading the fonts and images that they name. */
function themesIn(definitions, source, note) {
  const themeSet = readThemes(definitions, note);
  const names = [...themeSet.themes.keys()];
  if (themeSet.axes)
    note({ message: 'The file has axes, and the studio shows its themes without them' });
  if (names.length > MAX_THEMES)
    note({
      message: `The file has ${names.length} themes, and the studio shows the first ${MAX_THEMES}`,
    });
  return names.slice(0, MAX_THEMES).map((name) => {
    if (RESERVED_NAME.test(name)) throw new Error(`A theme cannot be named "${name}"`);
    const { values, scheme, assets } = namedTheme(themeSet, name);
    if (assets.length)
      note({ message: 'The studio keeps only tokens, and loads no fonts or images' });
    const stem = source.replace(/^\$|(\.tokens|\.resolver)?\.(json|css)(?= \d+$|$)/gi, '');
    const label =
      themeSet.themes.get(name).label ?? (name === 'default' ? stem : `${name} · ${stem}`);
    return { source, name, label, scheme, tokens: new Map(values) };
  });
}

/** Leaves out the tokens that have no usable value, and links the sample app's names to the file's. */
function fitted(theme, note) {
  const tokens = new Map(theme.tokens);
  let { resolved, problems } = resolve(theme);
  for (const [name, field] of FIELDS) {
    const reason = resolved.has(name) && misfit(field, resolved.get(name));
    if (!reason) continue;
    note({ message: `Token "${name}" is left out: ${reason}` });
    tokens.delete(name);
    ({ resolved, problems } = resolve({ ...theme, tokens }));
  }
  for (const { message } of problems)
    note({ message: `Left out: ${message.replace(/ of the theme "[^"]*"/, '')}` });
  for (const name of tokens.keys()) if (!resolved.has(name)) tokens.delete(name);
  const links = linkNames(tokens, resolved);
  for (const [name, source] of links) tokens.set(name, `var(--${source})`);
  return { ...theme, tokens, links };
}

const stored = ({ source, name, label, scheme, tokens }) => ({
  source,
  name,
  label,
  scheme,
  tokens: Object.fromEntries(tokens),
});

const withoutSource = ({ imported, edits }, source) => ({
  imported: imported.filter((theme) => theme.source !== source),
  edits: Object.fromEntries(Object.entries(edits).filter(([id]) => !id.startsWith(`${source}/`))),
});

/** Brings back what the studio exported. Its tokens are taken as they are, and nothing is guessed. */
const restore =
  ({ library, source, selected, brand, css }, themes) =>
  (before) => {
    const state = {
      ...withoutSource(before, source),
      library,
      brand: brand ?? before.brand,
      selected: idOf({ source, name: selected }),
      sheets: { ...before.sheets, [library]: css ?? originalCss(library) },
    };
    if (!isState(state)) throw new Error('Its "studio" settings are damaged');
    const known = originalThemes(state).map(idOf);
    for (const theme of themes) {
      if (known.includes(idOf(theme)))
        Object.assign(state, setTokens(idOf(theme), theme.tokens)(state));
      else state.imported.push(stored(theme));
    }
    return state;
  };

/** Two files of one name, such as two pasted texts, are both kept. */
function freeSource(name, state) {
  const taken = originalThemes({ ...state, library: OWN }).map(({ source }) => source);
  let source = name;
  for (let number = 2; taken.includes(source) || isLibrary(source); number++)
    source = `${name} ${number}`;
  return source;
}

async function definitionsIn(text, { kind: chosenKind, ...options }, note) {
  const strict = asStrictJson({ text }).text;
  const json = /^\s*(\{|\[\s*[{\]])/.test(strict) ? parseJson(strict) : undefined;
  const hasChannels = json && !json.themes && !json.vars && CHANNELS.test(text);
  const [guess, isGuess] = hasChannels ? ['tokens'] : kindOf(json, () => false);
  const kind = chosenKind ?? guess;
  if (isGuess) {
    const taken = kind === 'themes' ? 'themes' : 'groups of tokens in one theme';
    const names = Object.keys(json)
      .slice(0, 3)
      .map((name) => `"${name}"`);
    note({ code: `taken-for-${kind}`, message: `${names.join(', ')} were taken for ${taken}` });
  }
  if (kind === 'themes') return json;
  if (kind === 'theme') return { default: { ...json, $schema: undefined } };
  const { themesFromTokens } = window.ThemeProvider;
  return { themes: await themesFromTokens(json ? strict : text, { ...options, onError: note }) };
}

/**
 * Reads an export of the studio, a themes file, a stylesheet, or design tokens in one file or
 * several. Gives a report with the `update` for the history, or throws if nothing can be used.
 */
export async function readFiles(files, state, { source, ...options }) {
  const file = await mainFile(files);
  const text = await readText(file);
  const warnings = new Map();
  const note = (warning) => warnings.set(warning.message, warning);

  const own = readExport(text);
  if (own?.css !== undefined)
    return { summary: `${file.name} is now the stylesheet.`, update: setCss(own.css) };
  if (own) {
    const update = restore(own.studio, themesIn({ themes: own.themes }, own.studio.source, note));
    return {
      summary: `Restored the work in ${file.name}.`,
      warnings: [...warnings.values()],
      update,
    };
  }

  source ??= freeSource(file.name, state);
  const definitions = await definitionsIn(text, { ...options, load: loaderOf(file, files) }, note);
  const themes = themesIn(definitions, source, note).map((theme) => fitted(theme, note));
  if (!themes.some(({ tokens }) => tokens.size))
    throw [...warnings.values()][0] ?? new Error('It has no tokens');
  function update(before) {
    const { imported, edits } = withoutSource(before, source);
    return {
      library: OWN,
      selected: idOf(themes[0]),
      imported: [...imported, ...themes.map(stored)],
      edits,
    };
  }
  const summary = `Imported ${file.name} as ${themes.length === 1 ? 'one theme' : `${themes.length} themes`}.`;
  return { summary, source, themes, warnings: [...warnings.values()], update };
}
