import type { ThemeError } from '../../core/errors.js';
import type { Catalog } from '../../themes/catalog.js';
import type { Theme } from '../../themes/definition.js';
import { styleFor, type Style, type StyleInput } from '../../themes/style.js';
import type { ThemeState } from '../events.js';

/** What a provider's inputs come to. Inner providers and portals start from it. */
export interface Look {
  state: ThemeState;
  theme: Theme;
  catalog: Catalog;
  input: StyleInput & { darkClass?: string; printTheme?: string };
  style: Style;
  /** The provider's own files that are on their way. */
  loads: Promise<void>[];
  /** Whether a file is still on its way, here or further out. */
  isLoading: boolean;
  problems: ThemeError[];
}

export function lookOf(
  input: Look['input'],
  names: Pick<ThemeState, 'theme' | 'resolvedTheme'>,
  theme: Theme,
  catalog: Catalog,
): Omit<Look, 'loads' | 'isLoading' | 'problems'> {
  const style = styleFor(input);
  return {
    input,
    style,
    theme,
    catalog,
    state: { ...names, scheme: input.scheme, tokens: style.tokens },
  };
}

/** Whether two looks are the same to everything that starts from them. */
export function isSameLook(a: Look | undefined, b: Look): boolean {
  const essentials = ({ style, catalog, state, input, isLoading }: Look): unknown[] => [
    style.key,
    catalog,
    state.resolvedTheme,
    input.darkClass,
    input.printTheme,
    isLoading,
  ];
  const before = a && essentials(a);
  return essentials(b).every((value, index) => before && value === before[index]);
}
