import type { Color } from '../../authoring/colors/color.js';
import { ThemeError, warn } from '../../core/errors.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { fetchJsonText } from '../../features/shared/loading/fetch-text.js';
import { adopt, createSheet, flushSheets } from '../../styler/adopt/adopt.js';
import { parseJson } from '../../themes/json.js';
import {
  colorOf,
  isTranslucent,
  readColors,
  readPalette,
  unknownKey,
  type Colors,
  type Palette,
} from './colors.js';
import { checkFallback, fillFallback } from './fallback-format.js';
import { hasCustomProperties, showFallback } from './legacy.js';
import { declareColor, paletteRules } from './variables.js';

export interface ReplaceColorsOptions {
  /** The `classPrefix` that the stylesheet was built with. */
  classPrefix?: string;
  /** Gets each colour that was refused, and each unknown option. Default: a warning on the console. */
  onError?: (error: ThemeError) => void;
}

const OPTIONS: OptionNames<ReplaceColorsOptions> = { classPrefix: true, onError: true };

/** Every colour accepted so far, by key and then by palette. */
const replaced: Colors = new Map();
let sheet: CSSStyleSheet | undefined;

/** Only what the build declared may change, or a customer could set any property on the page. */
function refusal(built: Colors, name: string, key: string, color: Color): ThemeError | undefined {
  if (!built.has(name) || !colorOf(built, name, key)) return unknownKey(name, key);
  if (color.alpha < 1 && !isTranslucent(built, key)) {
    return new ThemeError('invalid-color', `${key} must be opaque`, { token: key });
  }
}

function withReplacements(colors: Colors): Colors {
  for (const [key, byPalette] of replaced) {
    for (const [name, color] of byPalette) colors.get(name)?.set(key, color);
  }
  return colors;
}

/** A key is written for every palette, or its new light colour would override `<html class=dark>`. */
function adoptVariables(colors: Colors, classPrefix: string): void {
  const css = paletteRules(colors, classPrefix, (name) =>
    [...replaced.keys()].map((key) => declareColor(colors, name, key, true)).join(''),
  );
  sheet ??= createSheet(document, '');
  sheet.replaceSync(css);
  adopt(document, sheet);
  flushSheets();
}

/**
 * Changes some colours of a stylesheet that was built with `palette`. Calls add up. With custom
 * properties it acts at once and `fallbackUrl`, the address of the fallback JSON, is not used.
 */
export async function replaceColors(
  fallbackUrl: string | null | undefined,
  colors: Palette | null | undefined,
  palette: Palette,
  options: ReplaceColorsOptions = {},
): Promise<void> {
  const { classPrefix = '' } = options;
  const onError = options.onError ?? warn;
  reportUnknownOptions('replaceColors', options, OPTIONS, onError);
  const built = readPalette(palette);
  for (const [name, group] of readColors(colors ?? {}, onError)) {
    for (const [key, color] of group) {
      const error = refusal(built, name, key, color);
      if (error) onError(error);
      else replaced.set(key, (replaced.get(key) ?? new Map()).set(name, color));
    }
  }
  if (hasCustomProperties()) return adoptVariables(withReplacements(built), classPrefix);
  if (!fallbackUrl) throw new ThemeError('invalid-option', 'This browser needs the fallback JSON');
  const { text, url } = await fetchJsonText(fallbackUrl);
  const fallback = checkFallback(parseJson(text, url), url);
  showFallback(fillFallback(fallback, withReplacements(built), url));
}
