import { inspect } from '../model/inspect.js';
import { loaderOf, mainFile, readText } from './chosen-files.js';
import { readThemes } from './read-themes.js';

const DESIGN_TOKEN_KEY =
  /"(\$value|\$ref|\$themes|resolutionOrder|selectedTokenSets|tokenSetOrder|cssVars|valuesByMode)"\s*:/;
/** A theme may have tokens of these names, but not with objects in them. */
const TOOL_LIST = /"(collections|tokenColors|items|children)"\s*:\s*\[\s*{/;
/** What a group of plain values is called, and a theme is not. */
const CATEGORY =
  /^(colou?rs?|palettes?|spac(e|ing)|siz(es?|ing)|radi(us|i)|border\w*|fonts?\w*|typography|shadows?)$/i;
const CHANNELS = /^[\d.]+ [\d.]+% [\d.]+%$/;
const WARNING_CODE = /^(ambiguous-|left-out|no-tokens|css-syntax|limit)/;

/** Each has a card, and a provider in it. */
const MAX_THEMES = 48;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Nothing for other text. The token reader takes that, or says what it is. */
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const holdsOnlyTokens = (group) =>
  Object.values(group).every(
    (member) => isObject(member) && ('value' in member || holdsOnlyTokens(member)),
  );

/** `{ grey: { 900: … } }` has the shape of named themes too, so only its names tell. */
function isPlainValues(json) {
  if (isObject(json.themes) || isObject(json.vars)) return false;
  // A theme may have a token such as `2xl` among its others.
  const isScale = (group) => {
    const keys = Object.keys(group);
    return keys.filter((key) => /^\d/.test(key)).length > keys.length / 2;
  };
  const hasChannels = (group) =>
    Object.values(group).some((value) => typeof value === 'string' && CHANNELS.test(value));
  const isOfValues = ([name, group]) =>
    isObject(group) &&
    (CATEGORY.test(name) || isScale(group) || (/^(light|dark)$/.test(name) && hasChannels(group)));
  return hasChannels(json) || Object.entries(json).some(isOfValues);
}

function isFromDesignTool(text, json) {
  if (json === undefined || (Array.isArray(json) && json.every(isObject))) return true;
  if (!isObject(json)) return false;
  if (DESIGN_TOKEN_KEY.test(text) || TOOL_LIST.test(text)) return true;
  if (typeof json.schemes?.light?.primary === 'string') return true;
  // Older tools write no `$`.
  const hasValues = /"value"\s*:/.test(text) && (/"type"\s*:/.test(text) || holdsOnlyTokens(json));
  return hasValues || isPlainValues(json);
}

/** A name and a label for a theme of a file that gives it none, or none that would stand alone. */
function namesFor(fileName, variant) {
  const stem = fileName.replace(/^\$|(\.tokens|\.resolver)?(\.json|\.css)?$/gi, '') || 'Imported';
  const label = variant ? `${variant} · ${stem}` : stem;
  return { label, name: `imported-${label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}` };
}

async function readDesignTokens(text, fileName, options) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const themes = Object.entries(
    await window.ThemeProvider.themesFromTokens(text, { ...options, onError }),
  );
  if (errors.length && !themes.some(([, { vars }]) => Object.keys(vars).length)) throw errors[0];
  const definitions = themes.map(([variant, { vars, config }]) => {
    const { name, label } = namesFor(fileName, themes.length > 1 && variant);
    return [name, { vars, config: { ...config, label } }];
  });
  const isWarning = ({ code }) => WARNING_CODE.test(code);
  return {
    kind: 'design tokens',
    definitions,
    problems: errors.filter((error) => !isWarning(error)).map(({ message }) => message),
    warnings: errors.filter(isWarning),
  };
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

/**
 * Reads a themes file, a stylesheet, or design tokens in one file or several. Throws if nothing can
 * be used. `options` are for `themesFromTokens`.
 */
export async function readFiles(files, options) {
  const file = await mainFile(files);
  const text = await readText(file);
  const json = parse(text);
  const {
    kind,
    definitions,
    problems = [],
    warnings = [],
  } = isFromDesignTool(text, json)
    ? await readDesignTokens(text, file.name, { ...options, load: loaderOf(file, files) })
    : await readOwnFormat(json, file.name);
  const wrong = definitions.find(([, definition]) => !isObject(definition));
  if (wrong) throw new Error(`Theme "${wrong[0]}" must be an object`);
  if (kind === 'named themes' && Object.values(json.axes ?? {}).some((axis) => axis?.values)) {
    warnings.push({ message: 'The file has axes, and the studio shows its themes without them' });
  }
  if (definitions.length > MAX_THEMES) {
    warnings.push({
      message: `The file has ${definitions.length} themes, and the studio shows the first ${MAX_THEMES}`,
    });
  }
  const results = await readThemes(definitions, MAX_THEMES);
  return { fileName: file.name, kind, problems, warnings, results };
}
