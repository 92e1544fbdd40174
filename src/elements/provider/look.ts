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
  problems: ThemeError[];
}

const essentials = ({ style, catalog, resolvedTheme, input, isLoading }: Look): unknown[] => [
  style.key,
  catalog,
  resolvedTheme,
  input.darkClass,
  input.printTheme,
  isLoading,
];

/** Whether two looks are the same to everything that starts from them. */
export function isSameLook(a: Look | undefined, b: Look): boolean {
  const before = a && essentials(a);
  return !!before && essentials(b).every((value, index) => value === before[index]);
}
