// In this order the reader's modules stay together in a bundle, which then compresses better.
import { readThemes } from './read-theme.js';
import { firstTheme, recognise } from './formats/index.js';
import { OPTION_NAMES, Reading, type DesignTokenOptions } from './reading.js';

/**
 * Turns one file of design tokens, parsed or as text, into a theme: CSS values by flat name.
 *
 * @throws A `ThemeError` whose `token` is the path at fault.
 */
export function fromDesignTokens(
  json: string | object,
  options: DesignTokenOptions = {},
): Record<string, string> {
  const reading = new Reading('fromDesignTokens', options, OPTION_NAMES);
  const [format, file] = recognise(json);
  const theme = firstTheme(format.read(file, reading), reading);
  const themes = readThemes([theme], reading);
  reading.finish();
  return themes[theme.name]!.vars;
}
