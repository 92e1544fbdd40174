import { ThemeError } from '../../core/errors.js';
import type { OptionNames } from '../../core/unknown-options.js';
import { fromRgb, type Color } from '../colors/color.js';
import { readColor } from '../colors/read-color.js';
import { respellColor } from '../colors/respell-color.js';
import { kindOf } from '../values/units.js';
import { hasHue } from './nearest.js';
import { channelsToOklch, fitted, isInGamut, rounded, toOklch } from './oklch.js';
import type { Tint } from './schemes.js';

export interface BrandOptions {
  /** Any CSS colour. Its alpha is ignored, as an opaque colour is all that can promise a contrast. */
  brand: string;
  /** A second brand colour, for the `secondary` tokens and `chart-2`. */
  secondary?: string;
  /** A colour whose hue and chroma tint the greys. Default: a trace of `brand`. */
  neutral?: string;
  /** `'high'` takes text from 4.5:1 to 7:1. */
  contrast?: 'normal' | 'high';
  /**
   * `'brand'` keeps the brand as `primary` however faint it is, and `primary-border` outlines it.
   * `'text'` makes `primary` readable as text on the page too.
   */
  fill?: 'auto' | 'brand' | 'text';
  /** A length, such as `'0.5rem'`. A bare number is in pixels. */
  radius?: string | number;
  /** A font family, or several with commas between them. */
  font?: string;
}

export const BRAND_OPTIONS: OptionNames<BrandOptions> = {
  brand: true,
  secondary: true,
  neutral: true,
  contrast: true,
  fill: true,
  radius: true,
  font: true,
};

export interface Brand {
  color: Color;
  /** The hue to keep, if not that of `color`. */
  hue?: number;
}

export type FillMode = NonNullable<BrandOptions['fill']>;

/** The options once they have been checked. */
export interface Settings {
  brand: Brand;
  secondary?: Brand;
  /** What the greys are made from. */
  neutral: Tint;
  textRatio: number;
  fill: FillMode;
  radius?: string;
  font?: string;
}

const TEXT_RATIOS = { normal: 4.5, high: 7 };
const BRAND_TRACE = { share: 0.1, max: 0.012 };
const MAX_NEUTRAL_CHROMA = 0.03;

const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]+)?$/;
const MAX_RADIUS = 99_999;
const FAMILY =
  /^(?:("[\p{L}\p{M}\p{N} .&+'_-]+"|'[\p{L}\p{M}\p{N} .&+_-]+')|[\p{L}\p{M}\p{N} .&+_-]+)$/u;
/** A family's name needs quotes unless each of its words is an identifier. */
const NEEDS_QUOTES = /[.&+]|(?:^| )-?(?:\d| |$)/;
const CSS_WIDE_KEYWORD = /^(?:inherit|initial|unset|revert(?:-layer)?|default)$/i;
/** This is the length of the longest value that `checkTheme` lets through. */
const MAX_FONT_LENGTH = 2048;

/** An object from a parsed request may have no `toString`, or one that is no function. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

const excerpt = (value: unknown): string => textOf(value).slice(0, 80);

/** A form sends an empty text for a field that was left blank. */
const isBlank = (value: unknown): boolean => !textOf(value ?? '').trim();

function notAColor(name: string, text: string): ThemeError {
  const meant = respellColor(text.trim());
  const advice = meant ? `; did you mean ${meant}?` : '';
  return new ThemeError('invalid-color', `${name}: "${text}" is not a colour${advice}`);
}

/** A colour outside sRGB is clipped, as screens do, unless that turns its hue too far. */
function readBrand(name: string, text: string): Brand {
  const channels = readColor(text);
  if (!channels) throw notAColor(name, excerpt(text));
  const written = channelsToOklch(channels);
  const shown = rounded(fromRgb(channels));
  if (isInGamut(written)) return { color: shown };
  return { color: hasHue(shown, written.h) ? shown : fitted(written), hue: written.h };
}

/** The first of `choices` is the default. */
function readChoice<Choice extends string>(
  name: string,
  value: Choice | undefined,
  choices: Choice[],
): Choice {
  const choice = value ?? choices[0]!;
  if (choices.includes(choice)) return choice;
  throw new ThemeError(
    'invalid-option',
    `${name} is "${excerpt(choice)}", not "${choices.join('" or "')}"`,
  );
}

function readRadius(radius: unknown): string {
  const [, number, unit = 'px'] = NUMBER_AND_UNIT.exec(textOf(radius).trim().toLowerCase()) ?? [];
  const amount = Number(number);
  if (amount >= 0 && amount <= MAX_RADIUS && kindOf(unit) === 'length') return amount + unit;
  const message = `radius: "${excerpt(radius)}" is not a length such as 8px or 0.5rem`;
  throw new ThemeError('invalid-option', message);
}

function readFont(font: unknown): string {
  const notAFont = (): ThemeError =>
    new ThemeError(
      'invalid-option',
      `font: "${excerpt(font)}" is not a list of font families such as Inter, sans-serif`,
    );
  if (typeof font !== 'string' || font.length > MAX_FONT_LENGTH) throw notAFont();
  const families = font.split(',').map((text) => {
    const [family, quoted] = FAMILY.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
    if (!family || CSS_WIDE_KEYWORD.test(family)) throw notAFont();
    return !quoted && NEEDS_QUOTES.test(family) ? `"${family}"` : family;
  });
  return families.join(', ');
}

export function readOptions(options: BrandOptions, defaultFill: FillMode = 'auto'): Settings {
  if (options?.brand === undefined) {
    throw new ThemeError('invalid-option', "A brand is required, as in { brand: '#ffcc00' }");
  }
  const { secondary, neutral, radius, font } = options;
  const contrast = readChoice('contrast', options.contrast, ['normal', 'high']);
  const fill = readChoice('fill', options.fill ?? defaultFill, ['auto', 'brand', 'text']);
  const brand = readBrand('brand', options.brand);
  const { c, h } = toOklch((neutral ? readBrand('neutral', neutral) : brand).color);
  const chroma = neutral
    ? Math.min(c, MAX_NEUTRAL_CHROMA)
    : Math.min(c * BRAND_TRACE.share, BRAND_TRACE.max);
  return {
    brand,
    secondary: isBlank(secondary) ? undefined : readBrand('secondary', secondary!),
    neutral: { c: chroma, h },
    textRatio: TEXT_RATIOS[contrast],
    fill,
    radius: isBlank(radius) ? undefined : readRadius(radius),
    font: isBlank(font) ? undefined : readFont(font),
  };
}
