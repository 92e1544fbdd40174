import { decode } from './decode.js';
import { readThemes } from './read-themes.js';

const MAX_MEGABYTES = 5;
const DESIGN_TOKEN_KEY = /"\$(value|ref)"\s*:/;
const PAIR_KEY = /^system(Themes|_themes|_theme_config)$/;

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

/** The file's kind, and its themes as `[name, definition]` pairs. */
function recognize(text, fileName) {
  const json = parse(text);
  if (!isObject(json)) throw new Error('It must hold a JSON object of themes or tokens');
  const label = fileName.replace(/(\.tokens)?(\.json)?$/i, '') || 'Imported';
  const name = `imported-${label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}`;
  const alone = (vars) => [[name, { config: { label }, vars }]];

  if (DESIGN_TOKEN_KEY.test(text))
    return ['design tokens', alone(window.ThemeProvider.fromDesignTokens(json))];
  if (isObject(json.themes)) return ['named themes', Object.entries(json.themes)];
  const entries = Object.entries(json).filter(([key]) => key !== '$schema' && !PAIR_KEY.test(key));
  if (isObject(json.vars)) return ['one theme', [[name, { config: { label }, ...json }]]];
  if (entries.every(([, value]) => isObject(value))) return ['named themes', entries];
  return ['one theme', alone(Object.fromEntries(entries))];
}

/** Reads a themes file or a design-tokens file. Throws if nothing in it can be used. */
export async function readFile(file) {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (!text.trim()) throw new Error('It is empty');
  const [kind, definitions] = recognize(text, file.name);
  const wrong = definitions.find(([, definition]) => !isObject(definition));
  if (wrong) throw new Error(`Theme "${wrong[0]}" must be an object`);
  return { kind, results: await readThemes(definitions) };
}
