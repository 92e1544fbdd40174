import type { Canvas } from '../../brand/canvas.js';
import { legible, reaches, textOn } from '../../brand/legible.js';
import { linkColor } from '../../brand/link.js';
import { rounded, toOklch } from '../../brand/oklch.js';
import type { Brand, Settings } from '../../brand/options.js';
import type { PrimaryColors } from '../../brand/primary.js';
import { buttonColors, colorRoles, type Roles } from '../../brand/roles.js';
import type { Color } from '../../colors/color.js';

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
  /** Can be read as text on the surfaces. Unlike the role `link`, it is never a stand-in blue. */
  link: Color;
}

/** What a preset's table is made from, in one scheme. */
export interface Palette {
  isDark: boolean;
  /** 4.5, or 7 at high contrast. */
  textRatio: number;
  /** The library's backgrounds, with the page first. */
  surfaces: Color[];
  /** The roles of `createThemes`, fitted to those surfaces. */
  roles: Roles<Color>;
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

export function createPalette(settings: Settings, canvas: Canvas): Palette {
  const { textRatio, surfaces, design } = canvas;
  let roles: Roles<Color> | undefined;
  const buttons = buttonColors(settings, canvas);

  function accent(brand: Brand, { fill, text, hover, edge }: PrimaryColors): Accent {
    const plainLink = legible(toOklch(edge), design.end, canvas.isReadableAnywhere);
    const link = linkColor(toOklch(brand.color), canvas, plainLink);
    return { brand: brand.color, fill, foreground: text, hover, border: edge, link };
  }

  return {
    isDark: design.end === 1,
    textRatio,
    surfaces,
    // Most presets need no roles, and the charts and the red among them each take a search.
    get roles() {
      return (roles ??= colorRoles(settings, canvas, buttons));
    },
    primary: accent(settings.brand, buttons[0]),
    secondary: settings.secondary && accent(settings.secondary, buttons[1]!),
    radius: settings.radius,
    font: settings.font && withFallback(settings.font),
    readable: (color, ...grounds) =>
      legible(toOklch(rounded(color)), design.end, reaches(textRatio, ...grounds.map(rounded))),
    textOn: (...fills) => textOn(fills.map(rounded), toOklch(rounded(fills[0]!)), textRatio),
  };
}
