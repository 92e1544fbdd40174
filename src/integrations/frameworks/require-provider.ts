import { ThemeError } from '../../core/errors.js';

export function requireProvider<Provided>(provided: Provided | undefined): Provided {
  if (provided) return provided;
  throw new ThemeError('no-provider', 'useTheme needs a <ThemeProvider> around its component');
}
