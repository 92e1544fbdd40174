import { misfit } from '../model/fields.js';
import { inspect } from '../model/inspect.js';
import { referencesIn, VARIANT_SUFFIX } from '../model/usage.js';
import { linkNames, renameClashes } from './link-names.js';

const VARIANT_ALPHAS = { primary: 'f2', secondary: '99', tertiary: '4d', quaternary: '17' };

/** A provider takes these for the system's choice, for no choice, or for JSON. */
const RESERVED_NAME = /^(system)?$|^\s*[{[]/;

/** Variants that the provider derived would go stale when their colour is edited. */
function isDerived(name, tokens) {
  const level = name.match(VARIANT_SUFFIX)?.[1];
  const color = level && tokens.get(name.replace(VARIANT_SUFFIX, ''));
  if (!color) return false;
  const sixDigits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return tokens.get(name) === sixDigits + VARIANT_ALPHAS[level];
}

/** What a definition asks for that the studio does not keep. */
const extrasOf = ({ fonts, preloadImages, config }) =>
  Object.entries({
    fonts,
    preloadImages,
    icon: config?.icon,
    browserThemeColor: config?.browserThemeColor ?? config?.browser_theme_color,
  }).flatMap(([key, value]) => (value ? key : []));

/** A provider gives filled values. A `var()` that the file wrote is put back, to stay live. */
function restoreReferences(tokens, written) {
  const isKept = (name) => tokens.has(name) || tokens.has(name.replace(VARIANT_SUFFIX, ''));
  for (const [name, value] of Object.entries(written)) {
    if (!tokens.has(name) || typeof value !== 'string') continue;
    if ([...referencesIn(value).keys()].every(isKept)) tokens.set(name, value.trim());
  }
}

async function readTheme(name, definition, themes) {
  if (RESERVED_NAME.test(name)) throw new Error(`A theme cannot be named "${name}"`);
  const { tokens: all, scheme, problems } = await inspect({ themes, theme: name });
  const fatal = problems.find(({ token, code }) => token === undefined || code === 'limit');
  if (fatal) throw fatal;

  const leftOut = problems.map(({ message }) => message);
  const tokens = new Map();
  for (const [token, value] of all) {
    const reason = misfit(token, value);
    if (reason) leftOut.push(`Token "${token}": ${reason}`);
    else if (!isDerived(token, all)) tokens.set(token, value);
  }
  restoreReferences(tokens, definition.vars ?? definition);
  const renamed = renameClashes(tokens);
  const links = linkNames(tokens, all);
  for (const [token, source] of links) tokens.set(token, `var(--${source})`);

  const label = definition.config?.label;
  const theme = {
    name,
    label: (typeof label === 'string' && label.trim()) || name,
    scheme,
    tokens,
  };
  return { theme, links, renamed, leftOut, extras: extrasOf(definition) };
}

/** Has a provider read the first `count` pairs of `[name, definition]`, to mean what they do there. */
export async function readThemes(definitions, count) {
  // Opening a file must not fetch the addresses in it.
  const offline = definitions.map(([name, definition]) => [
    name,
    { ...definition, fonts: undefined, preloadImages: undefined },
  ]);
  const themes = { themes: new Map(offline) };
  const results = [];
  for (const [name, definition] of definitions.slice(0, count))
    results.push(await readTheme(name, definition, themes));
  if (!results.some(({ theme }) => theme.tokens.size)) {
    throw new Error(results[0]?.leftOut[0] ?? 'It has no tokens');
  }
  return results;
}
