import { reportUnknownOptions } from '../../core/unknown-options.js';
import { formatColor } from '../colors/color.js';
import { createCanvas } from './canvas.js';
import { BRAND_OPTIONS, readOptions, type BrandOptions } from './options.js';
import { colorRoles, type Roles } from './roles.js';
import { DARK, LIGHT, type SchemeDesign } from './schemes.js';

export type { BrandOptions };

/** Six-digit hex colours by the names that shadcn/ui uses, and `radius` and `font` if given. */
export type BrandTokens = Roles<string> & { radius?: string; font?: string };

/** A light and a dark theme that meet WCAG's contrast ratios, and keep the brand colour if it does. */
export function createThemes(options: BrandOptions): { light: BrandTokens; dark: BrandTokens } {
  reportUnknownOptions('createThemes', options, BRAND_OPTIONS);
  const settings = readOptions(options);
  const { radius, font } = settings;
  function tokensFor(design: SchemeDesign): BrandTokens {
    const roles = Object.entries(colorRoles(settings, createCanvas(settings, design)));
    const colors = Object.fromEntries(roles.map(([name, color]) => [name, formatColor(color)]));
    return { ...(colors as Roles<string>), ...(radius && { radius }), ...(font && { font }) };
  }
  return { light: tokensFor(LIGHT), dark: tokensFor(DARK) };
}
