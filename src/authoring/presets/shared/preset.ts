import type { Scheme } from '../../../core/scheme.js';
import { reportUnknownOptions } from '../../../core/unknown-options.js';
import { createCanvas, type Usage } from '../../brand/canvas.js';
import { BRAND_OPTIONS, readOptions, type BrandOptions } from '../../brand/options.js';
import { DARK, LIGHT } from '../../brand/schemes.js';
import { parseColor } from '../../colors/color.js';
import { createPalette, type Palette } from './palette.js';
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
  /** The default of that option. It is `'text'` where one colour serves for fills and for text. */
  fill?: BrandOptions['fill'];
  /** The library's own backgrounds, with the page first. Leave it out if the preset sets them. */
  surfaces?: Record<Scheme, string[]>;
  /** The library's names, with their values in one scheme. */
  tokens: (palette: Palette) => Table;
}

/** Makes a provider's inputs from a library's table and the options of `createThemes`. */
export function presetInputs(library: Library, options: BrandOptions): PresetInputs {
  const { name, ownOptions, fill, surfaces, wash, states, tokens, ...inputs } = library;
  reportUnknownOptions(name, options, { ...BRAND_OPTIONS, ...ownOptions });
  const settings = readOptions(options, fill);

  function themeFor(scheme: Scheme): Record<string, string> {
    const usage = { surfaces: surfaces?.[scheme].map(parseColor), wash, states };
    const canvas = createCanvas(settings, scheme === 'dark' ? DARK : LIGHT, usage);
    const theme: Record<string, string> = {};
    for (const [token, value] of Object.entries(tokens(createPalette(settings, canvas)))) {
      if (value) theme[token] = typeof value === 'string' ? value : cssColor(value);
    }
    return theme;
  }
  return { themes: { light: themeFor('light'), dark: themeFor('dark') }, ...inputs };
}
