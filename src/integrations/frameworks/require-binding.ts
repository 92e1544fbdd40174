import { ThemeError } from '../../core/errors.js';
import type { Binding } from './binding.js';

export function requireBinding(binding: Binding | undefined): Binding {
  if (binding) return binding;
  throw new ThemeError('no-provider', 'useTheme needs a <ThemeProvider> around its component');
}
