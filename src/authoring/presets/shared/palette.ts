import type { Canvas } from '../../brand/canvas.js';
import { legible, reaches, textOn } from '../../brand/legible.js';
import { linkColor } from '../../brand/link.js';
import { GREY_CHROMA, rounded, toOklch } from '../../brand/oklch.js';
import type { Brand, FillMode, Settings } from '../../brand/options.js';
import { primaryColors } from '../../brand/primary.js';
import { WHITE, type Color } from '../../colors/color.js';

/** What one brand colour becomes in one scheme. */
export interface Accent {
  /** The colour as it was given, which is where a scale starts. */
  brand: Color;
  fill: Color;
  /** Text on `fill` and on `hover`. */
  foreground: Color;
  hover: Color;
  /** Stands out from the surfaces, even where `fill` does not. */
  border: Color;
  /** `border`, moved until it can be read as text on the surfaces. */
  text: Color;
}

/** What a preset's table is made from, in one scheme. */
export interface Palette {
  isDark: boolean;
  /** 4.5, or 7 at high contrast. */
  textRatio: number;
  /** The library's backgrounds, with the page first. */
  surfaces: Color[];
  /** These two give the roles of `createThemes`, fitted to those surfaces. */
  settings: Settings;
  canvas: Canvas;
  primary: Accent;
  secondary?: Accent;
  radius?: string;
  /** It ends in a generic family. */
  font?: string;
  /** Moves a colour's lightness away from the page's until it is readable on all of `grounds`. */
  readable: (color: Color, ...grounds: Color[]) => Color;
  /** White, or a near black, that is readable on all of `fills`. */
  textOn: (...fills: Color[]) => Color;
}

const HAS_GENERIC_FAMILY = /(?:^|, )(?:(?:sans-)?serif|monospace|cursive|system-ui)(?:,|$)/i;

/** Without a fallback, a font that has not loaded would show as the browser's serif. */
const withFallback = (font: string): string =>
  HAS_GENERIC_FAMILY.test(font) ? font : `${font}, system-ui, sans-serif`;

/** Such a colour has less than 3:1 on white. Darkened, it would turn to mustard or to plum. */
export const isBright = ({ color }: Brand): boolean =>
  toOklch(color).c >= GREY_CHROMA && !reaches(3, WHITE)(color);

/** Unlike the role `link`, this is never a stand-in blue. */
export const linkOf = ({ brand, text }: Accent, { canvas }: Palette): Color =>
  linkColor(toOklch(brand), canvas, text);

export function createPalette(
  settings: Settings,
  canvas: Canvas,
  fillFor: (brand: Brand) => FillMode,
): Palette {
  const { textRatio, surfaces, design } = canvas;

  function accent(brand: Brand): Accent {
    const { fill, text: foreground, hover, edge } = primaryColors(brand, fillFor(brand), canvas);
    const text = legible(toOklch(edge), design.end, canvas.isReadableAnywhere);
    return { brand: brand.color, fill, foreground, hover, border: edge, text };
  }

  return {
    isDark: design.end === 1,
    textRatio,
    surfaces,
    settings,
    canvas,
    primary: accent(settings.brand),
    secondary: settings.secondary && accent(settings.secondary),
    radius: settings.radius,
    font: settings.font && withFallback(settings.font),
    readable: (color, ...grounds) =>
      legible(toOklch(rounded(color)), design.end, reaches(textRatio, ...grounds.map(rounded))),
    textOn: (...fills) => textOn(fills.map(rounded), toOklch(rounded(fills[0]!)), textRatio),
  };
}
