import type { Result } from 'postcss';
import { ThemeError } from '../../core/errors.js';

/** PostCSS 7 refuses these plugins by itself, but 8.0 would run them and call none of their hooks. */
export function checkVersion({ processor: { version } }: Result): object {
  if (!version.startsWith('8.0.')) return {};
  throw new ThemeError('old-version', `The plugins need PostCSS 8.1 or later, not ${version}`);
}
