import { recognise } from './formats/index.js';
import { readTokens } from './reader/read-tokens.js';
import { Reading, type DesignTokenOptions } from './reading.js';

/**
 * Turns one file of design tokens, parsed or as text, into a theme: CSS values by flat name.
 *
 * @throws A `ThemeError` whose `token` is the path at fault.
 */
export function fromDesignTokens(
  json: string | object,
  options: DesignTokenOptions = {},
): Record<string, string> {
  const reading = new Reading(options);
  const [format, file] = recognise(json);
  const theme = readTokens(format.tokens(file, reading), reading, reading.reporter());
  reading.count(theme);
  reading.finish();
  return theme;
}
