import { formatColor, parseColor, type Color } from '../../authoring/colors/color.js';
import { entriesOf } from '../../core/entries.js';
import { ThemeError, type Report } from '../../core/errors.js';
import { flattenTokens, type ThemeTokens } from '../../core/tokens/flatten.js';

/** Colours by key, for `light`, `dark` and any other palette. */
export type Palette = Readonly<Record<string, ThemeTokens>>;

/** A `Palette`, flat and parsed. */
export type Colors = Map<string, Map<string, Color>>;

/** Gives nothing, and reports it, if the key's value is not a colour. */
export function readColor(token: string, text: string, report: Report): Color | undefined {
  try {
    return parseColor(text);
  } catch (error) {
    report(new ThemeError('invalid-color', `${token}: ${(error as Error).message}`, { token }));
  }
}

export function readColors(palette: unknown, report: Report): Colors {
  const colors: Colors = new Map();
  for (const [name, group] of entriesOf(palette, 'A palette')) {
    colors.set(name, new Map());
    for (const [key, text] of flattenTokens(group, report)) {
      const color = readColor(key, text, report);
      if (color) colors.get(name)!.set(key, color);
    }
  }
  return colors;
}

/** The site's own palette, so a mistake throws. Light is always first, and dark always there. */
export function readPalette(palette: Palette | undefined): Colors {
  if (!palette?.light) throw new ThemeError('invalid-option', 'A light palette is required');
  return readColors({ light: {}, dark: {}, ...palette }, (error) => {
    throw error;
  });
}

/** The light palette supplies what another lacks. */
export const colorOf = (colors: Colors, name: string, key: string): Color | undefined =>
  colors.get(name)?.get(key) ?? colors.get('light')!.get(key);

export const isTranslucent = (colors: Colors, key: string): boolean =>
  [...colors.values()].some((group) => (group.get(key)?.alpha ?? 1) < 1);

export const fade = (color: Color, alpha: number): string =>
  formatColor({ ...color, alpha: color.alpha * alpha });

export const unknownKey = (name: string, token: string): ThemeError =>
  new ThemeError('unknown-key', `The ${name} palette has no colour "${token}"`, { token });
