import { systemTheme } from '../../choice/theme-set.js';
import { SCHEMES } from '../../core/scheme.js';
import { describeCases, themesOf, type ThemeCase } from '../check/cases.js';
import type { Flags } from '../flags.js';
import type { CallThemes } from '../input/themes.js';
import type { Problem } from '../problems.js';

/** A library switches its own colours by its attribute, which only a script can write. */
function toggleNotices({ inputs: { schemeAttribute } }: CallThemes, flags: Flags): Problem[] {
  if (!schemeAttribute || flags.head || !(flags.darkSelector ?? flags.darkClass)) return [];
  const message = `${flags.library} turns dark by its ${schemeAttribute} attribute. Have your toggle set that too, or add --head`;
  return [{ severity: 'warning', code: 'dark-selector', message }];
}

/** Without a stored choice, the CSS holds only the themes that stand for light and dark. */
function leftOutThemes({ themeSet }: CallThemes, cases: ThemeCase[], flags: Flags): Problem[] {
  if (flags.storageKey || flags.theme || flags.defaultTheme || flags.forcedTheme) return [];
  const shown = SCHEMES.map((scheme) => systemTheme(themeSet, () => scheme));
  const leftOut = cases.filter(({ theme }) => !shown.includes(theme));
  if (!leftOut.length) return [];
  const message = `The CSS leaves out ${describeCases(leftOut)}. Add --storage-key to let visitors switch, or choose a theme with --theme`;
  return [{ severity: 'warning', code: 'left-out', message, themes: themesOf(leftOut) }];
}

/** Warns of what a visitor could never get to see with these flags. */
export const checkSwitching = (themes: CallThemes, cases: ThemeCase[], flags: Flags): Problem[] => [
  ...toggleNotices(themes, flags),
  ...leftOutThemes(themes, cases, flags),
];
