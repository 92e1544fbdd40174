import { inspect } from '../model/inspect.js';
import { loaderOf, mainFile, readText } from './chosen-files.js';
import { readThemes } from './read-themes.js';

const DESIGN_TOKEN_KEY = /"(\$value|\$ref|\$themes|resolutionOrder|selectedTokenSets|cssVars)"\s*:/;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function parse(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    // This fails too, and names the line and column in every browser.
    window.ThemeProvider.fromDesignTokens(text);
    throw error;
  }
}

const holdsOnlyTokens = (group) =>
  Object.values(group).every(
    (member) => isObject(member) && ('value' in member || holdsOnlyTokens(member)),
  );

function isFromDesignTool(text, json) {
  if (DESIGN_TOKEN_KEY.test(text) || typeof json?.schemes?.light?.primary === 'string') return true;
  // Older tools write no `$`.
  return (
    isObject(json) && /"value"\s*:/.test(text) && (/"type"\s*:/.test(text) || holdsOnlyTokens(json))
  );
}

/** A name and a label for a theme of a file that gives it none, or none that would stand alone. */
function namesFor(fileName, variant) {
  const stem = fileName.replace(/^\$|(\.tokens|\.resolver)?(\.json)?$/gi, '') || 'Imported';
  const label = variant ? `${variant} · ${stem}` : stem;
  return { label, name: `imported-${label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}` };
}

async function readDesignTokens(json, fileName, load) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const themes = Object.entries(
    await window.ThemeProvider.themesFromTokens(json, { load, onError }),
  );
  if (errors.length && !themes.some(([, { vars }]) => Object.keys(vars).length)) throw errors[0];
  const definitions = themes.map(([variant, { vars, config }]) => {
    const { name, label } = namesFor(fileName, themes.length > 1 && variant);
    return [name, { vars, config: { ...config, label } }];
  });
  return { kind: 'design tokens', definitions, problems: errors.map(({ message }) => message) };
}

/** The kind of a file that a provider could read, and its themes as `[name, definition]` pairs. */
async function readOwnFormat(json, fileName) {
  if (!isObject(json)) throw new Error('It must hold a JSON object of themes or tokens');
  const { name, label } = namesFor(fileName);
  const named = (definitions) => ({ kind: 'named themes', definitions });
  const alone = (fields) => ({
    kind: 'one theme',
    definitions: [[name, { config: { label }, ...fields }]],
  });

  if (isObject(json.themes)) return named(Object.entries(json.themes));
  if (isObject(json.vars)) return alone(json);
  // With tokens for its theme, the provider lists the named ones and loads none of their fonts.
  const { themeNames, problems } = await inspect({ themes: json, theme: {} });
  if (themeNames.length) return named(themeNames.map((each) => [each, json[each]]));
  if (problems.length && Object.values(json).every(isObject)) throw problems[0];
  return alone({ vars: { ...json, $schema: undefined } });
}

/** Reads a themes file, or design tokens in one file or several. Throws if nothing can be used. */
export async function readFiles(files) {
  const file = await mainFile(files);
  const text = await readText(file);
  const json = parse(text);
  const {
    kind,
    definitions,
    problems = [],
  } = isFromDesignTool(text, json)
    ? await readDesignTokens(json, file.name, loaderOf(file, files))
    : await readOwnFormat(json, file.name);
  const wrong = definitions.find(([, definition]) => !isObject(definition));
  if (wrong) throw new Error(`Theme "${wrong[0]}" must be an object`);
  return { fileName: file.name, kind, problems, results: await readThemes(definitions) };
}
