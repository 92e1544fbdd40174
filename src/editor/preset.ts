import { createThemes } from '../authoring/brand/create-themes.js';
import { rounded, toOklch } from '../authoring/brand/oklch.js';
import { BRAND_OPTIONS, type BrandOptions } from '../authoring/brand/options.js';
import { formatColor, fromRgb, type Color } from '../authoring/colors/color.js';
import { readColor } from '../authoring/colors/read-color.js';
import { isObject } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';
import type { Scheme } from '../core/scheme.js';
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
  /** Whether `fill: 'brand'` gives the exact colour. */
  canBeKept: boolean;
}

/** The button colours of the libraries that need one that reads as text, whatever the fill. */
const ALWAYS_ADJUSTED = /^(?:ion-color|md-sys-color)-(primary|secondary)$|^sl-color-(primary)-600$/;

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
  if (!inputs.themes) return { ...inputs, theme: withTokens(inputs.theme, tokens) };
  const themes = Object.entries(inputs.themes).map(([name, theme]) => [
    name,
    withTokens(theme, tokens),
  ]);
  return { ...inputs, themes: Object.fromEntries(themes) };
}

/** Also reads a colour that is written as bare channels, as some libraries need it. */
function colorIn(value: unknown): Color | undefined {
  const text = String(value);
  const channels = readColor(text) ?? readColor(`${text.endsWith('%') ? 'hsl' : 'rgb'}(${text})`);
  return channels?.alpha ? rounded(fromRgb(channels)) : undefined;
}

const isSameColor = (a: Color, b: Color): boolean =>
  Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b)) <= ROUNDING_ERROR;

function tokensIn({ themes }: Inputs, scheme: Scheme): Inputs {
  const theme = Object(Object(themes)[scheme]) as Inputs;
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
    const used = tokensIn(adjusted, scheme);
    for (const [token, value] of Object.entries(tokensIn(exact, scheme))) {
      const role = ALWAYS_ADJUSTED.exec(token)?.findLast(Boolean);
      const isButtonColor = role === (setting === 'brand' ? 'primary' : setting);
      if (!from || (value === used[token] && !isButtonColor)) continue;
      const [kept, to] = [colorIn(value), colorIn(used[token])];
      const canBeKept = !!kept && isSameColor(kept, from);
      if (!to || !(canBeKept || isButtonColor)) continue;
      // A theme may also hold the other scheme's colours, which move the opposite way.
      const change = (toOklch(to).l - toOklch(from).l) * (scheme === 'dark' ? 1 : -1);
      if (change < VISIBLE_CHANGE) continue;
      return { setting, scheme, from: formatColor(from), to: formatColor(to), canBeKept };
    }
  }
  return ['brand', 'secondary'].flatMap((setting) =>
    (['light', 'dark'] as const).flatMap((scheme) => adjustmentIn(scheme, setting) ?? []),
  );
}
