import { createThemes } from '../authoring/brand/create-themes.js';
import { rounded, toOklch } from '../authoring/brand/oklch.js';
import { BRAND_OPTIONS, type BrandOptions } from '../authoring/brand/options.js';
import { formatColor, fromRgb, type Color } from '../authoring/colors/color.js';
import { readColor } from '../authoring/colors/read-color.js';
import { isObject } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';
import { SCHEMES, type Scheme } from '../core/scheme.js';
import type { Values } from './settings.js';

/** A function from an editor's settings to a provider's inputs. */
export type Preset = {
  // As a method, this also accepts a function that names the settings of its own schema.
  preset(settings: BrandOptions & Values): object;
}['preset'];

export type Inputs = Record<string, unknown>;

/** A colour of the settings, and the one that a theme has in its place. */
export interface Adjustment {
  setting: string;
  scheme: Scheme;
  from: string;
  to: string;
}

/** How far a channel from 0 to 255 may stray when a colour is written in another notation. */
const ROUNDING_ERROR = 2;
/** A smaller change of OKLCH lightness cannot be seen. */
const VISIBLE_CHANGE = 0.01;

export const defaultPreset: Preset = (settings) => ({
  themes: settings.brand ? createThemes(settings) : { light: {}, dark: {} },
});

/** Without a brand, the settings are not meant for `createThemes`, and all of them are tokens. */
const isOption = (name: string, settings: Values): boolean =>
  !!settings.brand && Object.hasOwn(BRAND_OPTIONS, name);

/**
 * A preset warns of the settings that it finds by listing them and does not know. So those that
 * are no options can only be read by name, which is how a preset of the page's own reads them.
 */
function asOptions(settings: Values): BrandOptions & Values {
  const options = { ...settings } as BrandOptions & Values;
  for (const name of settings.brand ? Object.keys(settings) : []) {
    Object.defineProperty(options, name, { enumerable: isOption(name, settings) });
  }
  return options;
}

function withTokens(theme: unknown, tokens: Values): unknown {
  if (!isObject(theme)) return theme;
  if (isObject(theme.vars)) return { ...theme, vars: withTokens(theme.vars, tokens) };
  return { ...theme, ...tokens };
}

/** The themes may lie beside `axes` and `systemThemes`, or under a further `themes`. */
function withTokensInEach(themes: Inputs, tokens: Values): Inputs {
  if (isObject(themes.themes))
    return { ...themes, themes: withTokensInEach(themes.themes, tokens) };
  return Object.fromEntries(
    Object.entries(themes).map(([name, theme]) => [
      name,
      /^(axes|systemThemes)$/.test(name) ? theme : withTokens(theme, tokens),
    ]),
  );
}

/** Runs a preset, and adds to each of its themes the settings that are no options. */
export function inputsFor(preset: Preset, settings: Values): Inputs {
  const inputs: unknown = preset(asOptions(settings));
  if (!isObject(inputs) || !isObject(inputs.themes ?? inputs.theme)) {
    throw new ThemeError(
      'invalid-option',
      "It must return a provider's inputs, such as { themes }",
    );
  }
  const tokens = Object.fromEntries(
    Object.entries(settings).filter(([name]) => !isOption(name, settings)),
  );
  return isObject(inputs.themes)
    ? { ...inputs, themes: withTokensInEach(inputs.themes, tokens) }
    : { ...inputs, theme: withTokens(inputs.theme, tokens) };
}

/** Also reads a colour that is written as bare channels, as some libraries need it. */
function colorIn(value: unknown): Color | undefined {
  const text = String(value);
  const channels = readColor(text) ?? readColor(`${text.endsWith('%') ? 'hsl' : 'rgb'}(${text})`);
  return channels?.alpha ? rounded(fromRgb(channels)) : undefined;
}

const isSameColor = (a: Color, b: Color): boolean =>
  Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b)) <= ROUNDING_ERROR;

/** A theme may also hold the other scheme's colours, which move the opposite way. */
const standsOutMore = (to: Color, from: Color, scheme: Scheme): boolean =>
  (toOklch(to).l - toOklch(from).l) * (scheme === 'dark' ? 1 : -1) >= VISIBLE_CHANGE;

function tokensIn({ themes }: Inputs, scheme: Scheme): Inputs {
  const theme = Object(Object(Object(themes).themes ?? themes)[scheme]) as Inputs;
  return isObject(theme.vars) ? theme.vars : theme;
}

/**
 * Finds the colours that a preset has adjusted, or would adjust but for `fill: 'brand'`. Each
 * library has its own names and backgrounds, so the preset is run with and without that fill. A
 * token that is the customer's colour only with it shows the adjustment.
 */
export function adjustmentsOf(preset: Preset, settings: Values, inputs: Inputs): Adjustment[] {
  if (!settings.brand) return [];
  const { fill, ...others } = settings;
  const [exact, adjusted] =
    fill === 'brand'
      ? [inputs, inputsFor(preset, others)]
      : [inputsFor(preset, { ...others, fill: 'brand' }), inputs];

  function adjustmentIn(scheme: Scheme, setting: string): Adjustment | undefined {
    const from = colorIn(settings[setting]);
    if (!from) return;
    const used = tokensIn(adjusted, scheme);
    for (const [token, value] of Object.entries(tokensIn(exact, scheme))) {
      const kept = value !== used[token] && colorIn(value);
      if (!kept || !isSameColor(kept, from)) continue;
      const to = colorIn(used[token]);
      if (to && standsOutMore(to, from, scheme))
        return { setting, scheme, from: formatColor(from), to: formatColor(to) };
    }
  }
  return ['brand', 'secondary'].flatMap((setting) =>
    SCHEMES.flatMap((scheme) => adjustmentIn(scheme, setting) ?? []),
  );
}
