import { SYSTEM } from '../choice/theme-set.js';
import { preferredScheme } from '../choice/system.js';
import type { LiveLook } from '../provider/state.js';
import { axisOptions, themeOptions, titleOf, type ThemeOption } from './options.js';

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

export function themeSubject(look: LiveLook | undefined, page: Document): Subject {
  const { theme, resolvedTheme, forcedTheme } = look?.state ?? {};
  return {
    title: 'Theme',
    options: look ? themeOptions(look.catalog) : [],
    // With nothing asked for, the stylesheet most likely follows the system.
    current: resolvedTheme ?? (theme ? undefined : preferredScheme(page)),
    followsSystem: theme === SYSTEM || (!theme && !resolvedTheme),
    offersSystem: true,
    isDisabled: !!forcedTheme,
  };
}

export function axisSubject(look: LiveLook | undefined, name: string): Subject {
  const title = titleOf(name);
  const choice = look?.axes?.get(name);
  if (!choice) return { title, options: [] };
  const values = [...choice.axis.values.values()];
  const offersSystem = values.some(({ media }) => media);
  return {
    title,
    options: axisOptions(choice.axis),
    current: choice.value,
    followsSystem: offersSystem && (choice.asked ?? SYSTEM) === SYSTEM,
    offersSystem,
    needsCaption: !values.every(({ icon }) => icon),
  };
}
