import { ThemeError } from '../../core/errors.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { readPalette, type Colors, type Palette } from '../../plugins/palette/colors.js';
import type { Result } from 'postcss';

export interface ThemifyOptions {
  /** Colours by key. `light` is required, and supplies what another palette lacks. */
  palette: Palette;
  /** Whether to declare the palette's custom properties. Default: true. */
  createVars?: boolean;
  /** Goes before each palette's class: `app-` gives `.app-dark`. */
  classPrefix?: string;
  /** `false` writes the files named in `fallback`. Default: true. */
  screwIE11?: boolean;
  fallback?: {
    /** Where to write the CSS for `loadCSSVariablesFallback`. */
    cssPath?: string | null;
    /** Where to write the JSON for `replaceColors`. */
    dynamicPath?: string | null;
  };
}

/** The options, checked and with their defaults. */
export interface Settings {
  colors: Colors;
  /** The keys of all the palettes. */
  keys: string[];
  createVars: boolean;
  classPrefix: string;
  /** The paths of the fallback files, if those are to be written. */
  fallback: ThemifyOptions['fallback'];
}

const OPTIONS: OptionNames<ThemifyOptions> = {
  palette: true,
  createVars: true,
  classPrefix: true,
  screwIE11: true,
  fallback: true,
};
const FALLBACK_OPTIONS: OptionNames<Required<ThemifyOptions>['fallback']> = {
  cssPath: true,
  dynamicPath: true,
};

export function readOptions(caller: string, options: Partial<ThemifyOptions> = {}): Settings {
  const { palette, createVars = true, classPrefix = '', screwIE11 = true, fallback } = options;
  reportUnknownOptions(caller, options, OPTIONS);
  reportUnknownOptions(`The fallback of ${caller}`, fallback, FALLBACK_OPTIONS);
  const colors = readPalette(palette);
  if (typeof classPrefix !== 'string' || /\s/.test(classPrefix)) {
    throw new ThemeError('invalid-option', 'The classPrefix must be a string without spaces');
  }
  if (!screwIE11 && !fallback?.cssPath && !fallback?.dynamicPath) {
    throw new ThemeError(
      'invalid-option',
      'screwIE11: false needs fallback.cssPath or fallback.dynamicPath',
    );
  }
  const keys = [...new Set([...colors.values()].flatMap((group) => [...group.keys()]))];
  return { colors, keys, createVars, classPrefix, fallback: screwIE11 ? undefined : fallback };
}

/** PostCSS 7 refuses these plugins by itself, but 8.0 would run them and call none of their hooks. */
export function checkVersion({ processor: { version } }: Result): object {
  if (!version.startsWith('8.0.')) return {};
  throw new ThemeError('old-version', `The plugins need PostCSS 8.1 or later, not ${version}`);
}
