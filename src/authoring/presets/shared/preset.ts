import type { Scheme } from '../../../core/scheme.js';
import { reportUnknownOptions } from '../../../core/unknown-options.js';
import { createCanvas, type Usage } from '../../brand/canvas.js';
import {
  BRAND_OPTIONS,
  readOptions,
  type Brand,
  type BrandOptions,
  type FillMode,
} from '../../brand/options.js';
import { DARK, LIGHT } from '../../brand/schemes.js';
import { parseColor } from '../../colors/color.js';
import { createPalette, isBright, type Palette } from './palette.js';
import { cssColor, type Table } from './values.js';

/** A provider's inputs for one library, as plain JSON. */
export interface PresetInputs {
  themes: Record<Scheme, Record<string, string>>;
  /** Covers what the library has fixed at build time. */
  css?: string;
  /** The variables that `css` leaves to the browser, as they can differ within the page. */
  keep?: string;
  schemeAttribute?: string;
  attributeValues?: Record<string, string>;
}

/** What a preset knows of its library. */
export interface Library extends Omit<PresetInputs, 'themes'>, Omit<Usage, 'surfaces'> {
  /** The name of the preset, for warnings. */
  name: string;
  /** The options that the preset has besides those of `createThemes`. */
  ownOptions?: Record<string, true>;
  /** The default of that option, unless a brand is bright. `'text'` suits one colour for both uses. */
  fill?: BrandOptions['fill'];
  /** The library's own backgrounds, with the page first. Leave it out if the preset sets them. */
  surfaces?: Record<Scheme, string[]>;
  /** The library's names, with their values in one scheme. */
  tokens: (palette: Palette) => Table;
  /**
   * Each is added only if its first `var()` is one of the tokens. Under `native` nothing is pruned,
   * so the rule for an option that was not given would take the library's own value away.
   */
  optionalRules?: string[];
  /**
   * Optional rules that put the fill on solid components, where the library's own variable has to be
   * readable as text. They hide a page's value of that variable, so they are added only if needed.
   */
  fillRules?: string[];
}

/** Makes a provider's inputs from a library's table and the options of `createThemes`. */
export function presetInputs(library: Library, options: BrandOptions): PresetInputs {
  const {
    name,
    ownOptions,
    fill,
    surfaces,
    wash,
    states,
    tokens,
    optionalRules = [],
    fillRules = [],
    ...inputs
  } = library;
  reportUnknownOptions(name, options, { ...BRAND_OPTIONS, ...ownOptions });
  const settings = readOptions(options, fill);
  const fillFor = (brand: Brand): FillMode =>
    !options.fill && isBright(brand) ? 'brand' : settings.fill;

  function themeFor(scheme: Scheme): Record<string, string> {
    const usage = { surfaces: surfaces?.[scheme].map(parseColor), wash, states };
    const canvas = createCanvas(settings, scheme === 'dark' ? DARK : LIGHT, usage);
    const theme: Record<string, string> = {};
    for (const [token, value] of Object.entries(tokens(createPalette(settings, canvas, fillFor)))) {
      if (value) theme[token] = typeof value === 'string' ? value : cssColor(value);
    }
    return theme;
  }

  const themes = { light: themeFor('light'), dark: themeFor('dark') };
  const { brand, secondary = brand } = settings;
  const hasOwnFill = fillFor(brand) !== 'text' || fillFor(secondary) !== 'text';
  const rules = [...optionalRules, ...(hasOwnFill ? fillRules : [])].filter(
    (rule) => /var\(--([\w-]+)/.exec(rule)![1]! in themes.light,
  );
  return { themes, ...inputs, css: [inputs.css, ...rules].join('\n') };
}
