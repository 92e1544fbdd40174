import { readAxes, type TokenThemesWithAxes } from './axes/read-axes.js';
import { recognise, setReader } from './formats/index.js';
import { loaderFor, type Load } from './input/loader.js';
import { flatten } from './plan/plan.js';
import { readThemes, type TokenThemes } from './read-theme.js';
import { OPTION_NAMES, Reading, type DesignTokenOptions } from './reading.js';

export interface TokenThemesOptions extends DesignTokenOptions {
  /** Gives the text of a file that the document refers to, by its path from the document. */
  load?: Load;
}

/** Reads the themes in what a design tool exports, and keeps its modifiers or groups as axes. */
export function themesFromTokens(
  json: string | object,
  options: TokenThemesOptions & { axes: true },
): Promise<TokenThemesWithAxes>;
/** Reads the themes in what a design tool exports, or in a stylesheet, parsed or as text. */
export function themesFromTokens(
  json: string | object,
  options?: TokenThemesOptions & { axes?: false },
): Promise<TokenThemes>;
export function themesFromTokens(
  json: string | object,
  options?: TokenThemesOptions & { axes?: boolean },
): Promise<TokenThemes | TokenThemesWithAxes>;
export async function themesFromTokens(
  json: string | object,
  options: TokenThemesOptions & { axes?: boolean } = {},
): Promise<TokenThemes | TokenThemesWithAxes> {
  const reading = new Reading('themesFromTokens', options, {
    ...OPTION_NAMES,
    load: true,
    axes: true,
  });
  const [format, file] = recognise(json);
  const parts = { load: loaderFor(options.load), tokensOf: setReader(reading) };
  const plan = await (format.plan ?? format.read)(file, reading, parts);
  const result = options.axes
    ? readAxes(plan, reading)
    : readThemes(flatten(plan, reading.spend), reading);
  reading.finish();
  return result;
}
