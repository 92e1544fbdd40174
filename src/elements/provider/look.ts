import type { ThemeError } from '../../core/errors.js';
import type { Appearance } from '../../themes/appearance.js';
import type { ThemeState } from '../events.js';

/** A provider's appearance, and how far it has come. */
export interface Look extends Appearance {
  state: ThemeState;
  /** The provider's own files that are on their way. */
  loads: Promise<void>[];
  /** Whether a file is still on its way, here or further out. */
  isLoading: boolean;
  /** Whether one of those is a file of themes. */
  awaitsThemes: boolean;
  problems: ThemeError[];
}

const essentials = ({
  style,
  catalog,
  resolvedTheme,
  input,
  isLoading,
  awaitsThemes,
}: Look): unknown[] => [
  style.key,
  catalog,
  resolvedTheme,
  input.darkClass,
  input.printTheme,
  isLoading,
  awaitsThemes,
];

/** Whether two looks are the same to everything that starts from them. */
export function isSameLook(a: Look | undefined, b: Look): boolean {
  const before = a && essentials(a);
  return !!before && essentials(b).every((value, index) => value === before[index]);
}

/** Whether two states look the same, however they were asked for. */
export function isSameTheme(a: ThemeState, b: ThemeState): boolean {
  const hasSameTokens = (): boolean => {
    const names = Object.keys(a.tokens);
    return (
      names.length === Object.keys(b.tokens).length &&
      names.every((name) => a.tokens[name] === b.tokens[name])
    );
  };
  return (
    a.resolvedTheme === b.resolvedTheme &&
    a.scheme === b.scheme &&
    (a.tokens === b.tokens || hasSameTokens())
  );
}
