import type { ThemeName } from '../choice/names.js';
import { ThemeError } from '../core/errors.js';
import { findProvider } from './tree/registry.js';

/** The name of the theme in force at `element`, or else in the document's outermost provider. */
export const currentTheme = (element?: Element): string | undefined =>
  findProvider(element)?.resolvedTheme;

/** Switches the provider nearest to `element`, or else the document's outermost. */
export function setTheme(name: ThemeName, element?: Element): void {
  const provider = findProvider(element);
  if (!provider) throw new ThemeError('no-provider', 'There is no <theme-provider> on the page');
  provider.setTheme(name);
}
