import type { Axis } from '../choice/axes.js';
import { preferredScheme } from '../choice/system.js';
import { schemeOf, SYSTEM, type ThemeSet } from '../choice/theme-set.js';
import { onePer } from '../core/cache.js';
import type { ElementState } from '../provider/nesting.js';
import type { Theme } from '../themes/theme.js';

/** A theme as the switcher shows it. */
export interface ThemeOption {
  name: string;
  label: string;
  icon: string;
}

const outline = (path: string): string =>
  `<svg viewBox="0 0 24 24" style="fill:none;stroke:currentColor;stroke-width:2;stroke-linecap:round;stroke-linejoin:round"><path d="${path}"/></svg>`;

/** A sun, a moon, and a drop of paint for a theme that is neither light nor dark. */
const SCHEME_PATHS = {
  light:
    'M12 8a4 4 0 0 0 0 8 4 4 0 0 0 0-8m0-6v2m0 16v2M2 12h2m16 0h2M5 5l1 1m12 12 1 1M19 5l-1 1M6 18l-1 1',
  dark: 'M11 3a9 9 0 1 0 10 10A7 7 0 0 1 11 3',
  other: 'M12 3l-5 6a7 7 0 1 0 10 0z',
};
const SLIDERS_PATH = 'M4 8h8m4 0h4M4 16h4m4 0h8M16 5v6M8 13v6';
const SCREEN_PATH = 'M3 4h18v12H3zm9 12v4m-4 0h8';

/** `humid_night` as "Humid Night". */
const titleOf = (name: string): string =>
  name.replace(/[_-]+/g, ' ').replace(/(^| )./g, (start) => start.toUpperCase());

const readOptions = (themeSet: ThemeSet<Theme>): ThemeOption[] =>
  [...themeSet.themes].map(([name, own]) => ({
    name,
    // A label and an icon tell themes apart, so they are not inherited through `extends`.
    label: own.label ?? titleOf(name),
    icon: iconMarkup(own.icon) || outline(SCHEME_PATHS[schemeOf(themeSet, name) ?? 'other']),
  }));

const themeOptions = onePer(readOptions);

const axisOptions = onePer(({ values }: Axis): ThemeOption[] =>
  [...values].map(([name, { label, icon }]) => ({
    name,
    label: label ?? titleOf(name),
    icon: iconMarkup(icon) || outline(SLIDERS_PATH),
  })),
);

export const systemOption = (label: string): ThemeOption => ({
  name: SYSTEM,
  label,
  icon: outline(SCREEN_PATH),
});

/** Markup and symbols start with neither a letter nor a digit; base64 and `data:` URLs do. */
const ENCODED = /^\s*\w.../;

/** A theme's icon as plain markup or text, or nothing if it cannot be read. */
function iconMarkup(icon = ''): string | undefined {
  if (!ENCODED.test(icon)) return icon;
  try {
    const bytes = Uint8Array.from(atob(icon.split(',').pop()!), (byte) => byte.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** What a switcher switches: the theme, or one axis. */
export interface Subject {
  /** The name of its menu. */
  title: string;
  options: ThemeOption[];
  /** The name of the option in force. */
  current?: string;
  followsSystem?: boolean;
  offersSystem?: boolean;
  /** Its options have no icons that tell them apart. */
  needsCaption?: boolean;
  isDisabled?: boolean;
}

/** The option that a toggle switches to. There is one only if there are two in all. */
export const otherOption = ({ options, current }: Subject): ThemeOption | undefined =>
  options.length === 2 ? options.find(({ name }) => name !== current) : undefined;

export function themeSubject(state: ElementState | undefined, page: Document): Subject {
  const { theme, resolvedTheme, forcedTheme } = state?.detail ?? {};
  return {
    title: 'Theme',
    options: state ? themeOptions(state.themeSet) : [],
    // With nothing asked for, the stylesheet most likely follows the system.
    current: resolvedTheme ?? (theme ? undefined : preferredScheme(page)),
    followsSystem: theme === SYSTEM || (!theme && !resolvedTheme),
    offersSystem: true,
    isDisabled: !!forcedTheme,
  };
}

export function axisSubject(state: ElementState | undefined, name: string): Subject {
  const title = titleOf(name);
  const choice = state?.axes?.get(name);
  if (!choice) return { title, options: [] };
  const values = [...choice.axis.values.values()];
  const offersSystem = values.some(({ media }) => media);
  return {
    title,
    options: axisOptions(choice.axis),
    current: choice.value,
    followsSystem: offersSystem && (choice.requested ?? SYSTEM) === SYSTEM,
    offersSystem,
    needsCaption: !values.every(({ icon }) => icon),
  };
}
