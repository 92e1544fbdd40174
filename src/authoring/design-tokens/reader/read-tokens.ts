import type { Report, ThemeError } from '../../../core/errors.js';
import { checkLimit, MAX_TOKENS } from '../../../core/limits.js';
import { safeValue } from '../../../core/tokens/safety.js';
import type { Source } from '../members.js';
import { flatName, kebabCase } from '../names.js';
import { attempt, fail } from '../problems.js';
import type { Reading } from '../reading.js';
import { toCss, unreadFields, type Parts } from './css/to-css.js';
import { referenceResolver } from './references.js';
import { readTree, type Member } from './tree.js';

/** CSS values by flat name, for tokens in the standard's spelling. Every format ends here. */
export function readTokens(
  source: Source,
  reading: Reading,
  onError?: Report,
): Record<string, string> {
  // Groups nest, and an outer one would catch whatever `onError` threw for an inner one.
  const problems: ThemeError[] = [];
  const [tokens, locate] = readTree(source, onError && ((error) => problems.push(error)));
  for (const error of problems) onError?.(error);
  const resolve = referenceResolver(locate, reading);
  const theme = new Map<string, string>();
  const pathsByName = new Map<string, string>();

  function add(token: Member): void {
    const { path } = token;
    const name = flatName(path);
    if (pathsByName.has(name)) {
      fail(path, `and "${pathsByName.get(name)}" are both --${name}`, 'duplicate-token');
    }
    const { value, type } = resolve(token);
    const parts: Parts = new Map();
    const css = toCss(path, value, type, parts);
    // Without `onError` the styler reports such text, and one odd string does not cost the file.
    if (onError && [css, ...parts.values()].some((text) => safeValue(text) === undefined)) {
      fail(path, 'could end its CSS declaration', 'unsafe-token');
    }

    for (const key of unreadFields(value, type)) {
      reading.leaveOut(`${path}.${key}`, 'fields', "Give them the standard's names");
    }
    pathsByName.set(name, path);
    if (css || !parts.size) theme.set(name, css);
    for (const [key, partCss] of parts) {
      const partName = flatName(`${name}-${kebabCase(key)}`);
      // Files do have both `outline` and `outline-color`: a token of that name wins over a part.
      if (!theme.has(partName)) theme.set(partName, partCss);
    }
    checkLimit('The number of tokens', theme.size, MAX_TOKENS, { token: path });
  }

  for (const token of tokens) attempt(token.path, () => add(token), onError);
  return Object.fromEntries(theme);
}
