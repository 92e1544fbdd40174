import { placeOf, ThemeError } from '../../core/errors.js';
import { checkLimit, MAX_TOKENS } from '../../core/limits.js';
import { parseJson } from '../../themes/json.js';
import { toCss } from './formats.js';
import { fail } from './problems.js';
import { referenceResolver } from './references.js';
import { readTree } from './tree.js';

/** A name that `var()` can spell without escapes. The core would drop a leading `--`. */
const flatName = (path: string): string =>
  path
    .replace(/\.\$root$|^\$/, '')
    .replace(/[^\w\xa0-\uffff-]+/g, '-')
    .replace(/^(--)+/, '');

/** The caller decodes the file, and decoders mark the bytes they cannot read instead of failing. */
function parseDecoded(text: string): unknown {
  const damage = text.indexOf('\ufffd');
  if (damage < 0) return parseJson(text);
  const message = 'The file was read in the wrong encoding; save it as UTF-8';
  throw new ThemeError('invalid-json', message, placeOf({ text }, damage));
}

/**
 * Turns a file in the Design Tokens Community Group's 2025.10 format, parsed or as JSON text, into
 * a theme: CSS values by flat name.
 *
 * @throws A `ThemeError` whose `token` is the path at fault.
 */
export function fromDesignTokens(json: string | object): Record<string, string> {
  const [tokens, locate] = readTree(typeof json === 'string' ? parseDecoded(json) : json);
  const resolve = referenceResolver(locate);
  const theme = new Map<string, string>();
  const pathsByName = new Map<string, string>();

  for (const token of tokens) {
    const { path } = token;
    const name = flatName(path);
    if (pathsByName.has(name)) {
      fail(path, `and "${pathsByName.get(name)}" are both --${name}`, 'duplicate-token');
    }
    pathsByName.set(name, path);

    const { value, type } = resolve(token);
    const parts = new Map<string, string>();
    theme.set(name, toCss(path, value, type, parts));
    for (const [key, css] of parts) {
      const partName = flatName(`${name}-${key.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`);
      // Files do have both `outline` and `outline-color`: a token of that name wins over a part.
      if (!theme.has(partName)) theme.set(partName, css);
    }
    checkLimit('The number of tokens', theme.size, MAX_TOKENS, { token: path });
  }
  return Object.fromEntries(theme);
}
