import { ThemeError } from '../../core/errors.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { formatColor, fromRgb, type Color } from '../colors/color.js';
import { readColor } from '../colors/read-color.js';
import { respellColor } from '../colors/respell-color.js';
import { hasHue } from './nearest.js';
import { channelsToOklch, fitted, isInGamut, rounded, toOklch } from './oklch.js';
import { colorRoles, type BrandTokenName, type Ingredients } from './roles.js';
import { DARK, LIGHT, type SchemeDesign } from './schemes.js';

export interface BrandOptions {
  /** Any CSS colour. Its alpha is ignored, as an opaque colour is all that can promise a contrast. */
  brand: string;
  /** A colour whose hue and chroma tint the greys. Default: a trace of `brand`. */
  neutral?: string;
  /** `'high'` takes text from 4.5:1 to 7:1. */
  contrast?: 'normal' | 'high';
  /** `'brand'` keeps the brand as `primary` however faint it is, and `primary-border` outlines it. */
  fill?: 'auto' | 'brand';
}

/** Six-digit hex colours, by the names that shadcn/ui uses. */
export type BrandTokens = Record<BrandTokenName, string>;

const OPTIONS: OptionNames<BrandOptions> = {
  brand: true,
  neutral: true,
  contrast: true,
  fill: true,
};

const TEXT_RATIOS = { normal: 4.5, high: 7 };
const BRAND_TRACE = { share: 0.1, max: 0.012 };
const MAX_NEUTRAL_CHROMA = 0.03;

function notAColor(name: string, text: string): ThemeError {
  const meant = respellColor(text.trim());
  const advice = meant ? `; did you mean ${meant}?` : '';
  return new ThemeError('invalid-color', `${name}: "${text}" is not a colour${advice}`);
}

/** A colour outside sRGB is clipped, as screens do, unless that turns its hue too far. */
function readOption(name: string, text: string): [color: Color, hue?: number] {
  const channels = readColor(text);
  if (!channels) throw notAColor(name, String(text).slice(0, 80));
  const written = channelsToOklch(channels);
  const shown = rounded(fromRgb(channels));
  if (isInGamut(written)) return [shown];
  return [hasHue(shown, written.h) ? shown : fitted(written), written.h];
}

/** The first of `choices` is the default. */
function readChoice<Choice extends string>(
  name: string,
  value: Choice | undefined,
  choices: Choice[],
): Choice {
  const choice = value ?? choices[0]!;
  if (choices.includes(choice)) return choice;
  throw new ThemeError('invalid-option', `${name} is "${choice}", not "${choices.join('" or "')}"`);
}

function readOptions(options: BrandOptions): Ingredients {
  reportUnknownOptions('createThemes', options, OPTIONS);
  if (options?.brand === undefined) {
    throw new ThemeError('invalid-option', "A brand is required, as in { brand: '#ffcc00' }");
  }
  const contrast = readChoice('contrast', options.contrast, ['normal', 'high']);
  const fill = readChoice('fill', options.fill, ['auto', 'brand']);
  const [brand, hue] = readOption('brand', options.brand);
  const { c, h } = toOklch(options.neutral ? readOption('neutral', options.neutral)[0] : brand);
  const chroma = options.neutral
    ? Math.min(c, MAX_NEUTRAL_CHROMA)
    : Math.min(c * BRAND_TRACE.share, BRAND_TRACE.max);
  return {
    brand: { color: brand, hue },
    neutral: { c: chroma, h },
    textRatio: TEXT_RATIOS[contrast],
    keepsBrand: fill === 'brand',
  };
}

/** A light and a dark theme that meet WCAG's contrast ratios, and keep the brand colour if it does. */
export function createThemes(options: BrandOptions): { light: BrandTokens; dark: BrandTokens } {
  const ingredients = readOptions(options);
  function tokensFor(design: SchemeDesign): BrandTokens {
    const roles = Object.entries(colorRoles(ingredients, design));
    return Object.fromEntries(
      roles.map(([name, color]) => [name, formatColor(color)]),
    ) as BrandTokens;
  }
  return { light: tokensFor(LIGHT), dark: tokensFor(DARK) };
}
